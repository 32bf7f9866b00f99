using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Marks a column that holds names, and so may also hold aliases.</summary>
internal interface INameConverter;

/// <summary>Stores a venum by name.</summary>
internal sealed class NameConverter<T>() : ValueConverter<T, string>(constant => constant.Name, name => Read(name)), INameConverter
    where T : Venum<T>
{
    // Exact, as SQL compares: a row that can be read must also be found by a filter.
    private static T Read(string name)
    {
        if (Venum<T>.TryValueOf(name, out var constant))
        {
            return constant;
        }

        var venum = typeof(T).AsVenum()!;
        return venum.Fallback is { } fallback ? Venum<T>.FromOrdinal(fallback.Index) : throw new InvalidOperationException(
            $"The database holds {Messages.Quote(name)}, which is not a name in {TypeNames.Of(typeof(T))}. " +
            "Update the row, add it as an alias with [VenumName], or mark a constant with [VenumFallback]. " +
            $"Accepted names: {Messages.List([.. venum.Cases.Select(member => member.Name)])}.");
    }
}
