using System.Data;
using System.Globalization;
using System.Runtime.CompilerServices;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Dapper;

/// <summary>Holds a constant's name, or one of its keys.</summary>
internal sealed class VenumColumn(VenumShape venum) : ItemColumn
{
    private static readonly ConditionalWeakTable<VenumShape, VenumColumn> s_known = [];

    // Exact, as SQL compares: a row that can be read must also be found by a filter.
    private StoredValues _values = new(
        venum.Cases.Select(member => member.Name).ToArray(),
        venum.Cases
            .SelectMany(member => member.Spellings, (member, name) => ((object)name, member.Index))
            .ToDictionary());

    public override Type StoredType => _values.Written.GetType().GetElementType()!;

    public static VenumColumn Of(VenumShape venum) => s_known.GetValue(venum, _ => new VenumColumn(venum));

    public void StoreByKey(Array keys)
    {
        Dictionary<object, int> ordinals = [];
        foreach (var member in venum.Cases)
        {
            if (keys.GetValue(member.Index) is not { } key || !ordinals.TryAdd(key, member.Index))
            {
                throw new ArgumentException(
                    $"The key of {TypeNames.Of(member.Type)} is null or not unique, so it could not be read back. " +
                    "Give it a key of its own.");
            }
        }

        _values = new StoredValues(keys, ordinals);
    }

    public Array AllStoredFor(IEnumerable<object> constants)
    {
        Handlers.RefuseUserHandler(venum.Type);
        var wanted = constants.Select(constant => venum.CaseOf(constant).Index).ToHashSet();
        return Scalars.ArrayOf(StoredType, [.. _values.Ordinals.Where(entry => wanted.Contains(entry.Value)).Select(entry => entry.Key)]);
    }

    public override object Read(object stored)
    {
        // A number in a column of names is a key or an ordinal, and no unknown name.
        var isComparable = stored is string || StoredType != typeof(string);
        if (isComparable && TryFind(Scalars.Convert(stored, StoredType), out var ordinal))
        {
            return venum.GetConstant(ordinal);
        }

        return isComparable && venum.Fallback is { } fallback ? venum.GetConstant(fallback.Index) : throw Unknown(stored, isComparable);
    }

    public override object Stored(object value) => _values.Written.GetValue(venum.CaseOf(value).Index)!;

    public override void Write(IDbDataParameter parameter, object? value) =>
        Scalars.Write(parameter, value is null ? null : Stored(value), StoredType);

    private static string TextOf(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    // A column of fixed length pads its text, and SQL ignores that.
    private bool TryFind(object stored, out int ordinal) =>
        _values.Ordinals.TryGetValue(stored, out ordinal)
        || (stored is string text && _values.Ordinals.TryGetValue(text.TrimEnd(' '), out ordinal));

    private DataException Unknown(object stored, bool isComparable)
    {
        var remedy = isComparable
            ? "Update the row, add it as an alias with [VenumName], or mark a constant with [VenumFallback]."
            : "For a column of keys, call VenumTypeHandlers.StoreByKey.";
        var accepted = Messages.List([.. _values.Written.Cast<object>().Select(TextOf)]);
        return new(
            $"The database holds {Messages.Quote(TextOf(stored))}, which is no {TypeNames.Of(venum.Type)}. " +
            $"{remedy} Accepted: {accepted}.");
    }

    /// <param name="Written">What is written for each ordinal.</param>
    /// <param name="Ordinals">All that is read.</param>
    private sealed record StoredValues(Array Written, Dictionary<object, int> Ordinals);
}
