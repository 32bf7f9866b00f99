using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>How a column holds a venum: by name, by key or through a converter of the user's.</summary>
internal sealed class VenumStorage
{
    private static readonly ConditionalWeakTable<RelationalTypeMapping, VenumStorage> s_known = [];

    private readonly object?[] _stored;

    private VenumStorage(VenumShape venum, RelationalTypeMapping mapping)
    {
        (Venum, Mapping) = (venum, mapping);
        _stored = [.. venum.Cases.Select(venum.Constant).Select(constant => mapping.Converter?.ConvertToProvider(constant) ?? constant)];
        HoldsNames = venum.Cases.All(member => member.Name.Equals(_stored[member.Index]));
        IsExact = venum.Fallback is null && venum.Cases.All(member => AliasesOf(member).Count == 0);
    }

    public VenumShape Venum { get; }

    public RelationalTypeMapping Mapping { get; }

    public bool HoldsNames { get; }

    /// <summary>Whether each constant has just one stored value, so that SQL's equality is right.</summary>
    public bool IsExact { get; }

    /// <summary>Null unless the mapping is a venum's.</summary>
    public static VenumStorage? Of(CoreTypeMapping? mapping) =>
        mapping is RelationalTypeMapping relational && mapping.ClrType.AsVenum() is { } venum
        ? s_known.GetValue(relational, _ => new VenumStorage(venum, relational))
        : null;

    /// <summary>The storage of a venum, also where it is inside an optional or a list.</summary>
    public static VenumStorage? Inside(CoreTypeMapping? mapping) =>
        mapping is null ? null : Of(mapping) ?? Inside(mapping.ValueMapping() ?? mapping.ElementTypeMapping);

    public IReadOnlyList<string> AliasesOf(CaseShape member) => HoldsNames ? member.Aliases : [];

    /// <summary>All that the column may hold for a constant, in the provider's terms. Unknown names are not among it.</summary>
    public IEnumerable<object?> SpellingsOf(CaseShape member) => AliasesOf(member).Prepend(_stored[member.Index]);

    /// <summary>Whether both store every constant as the same value.</summary>
    public bool Matches(VenumStorage other) => Venum == other.Venum && _stored.SequenceEqual(other._stored);
}
