using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Stores a venum by name.</summary>
/// <param name="isPadded">Whether the column has a fixed length. SQL ignores the spaces that fill it.</param>
internal sealed class NameConverter<T>(bool isPadded)
    : ValueConverter<T, string>(constant => s_names[constant.Ordinal], isPadded ? name => Read(name.TrimEnd(' ')) : name => Read(name))
    where T : Venum<T>
{
    private static readonly string[] s_names = WrittenNames.Of(typeof(T).AsVenum()!);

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
