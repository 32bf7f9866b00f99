namespace Venum.Generators.Model;

/// <summary>A venum or a union. Exactly one of <paramref name="Venum"/> and <paramref name="Union"/> is set.</summary>
internal sealed record ClosedTypeSpec(
    TypeSpec Type,
    EquatableArray<CaseSpec> Cases,
    EquatableArray<string> TakenNames,
    EquatableArray<string> MethodNames,
    EquatableArray<ValueSpec> HidingProperties,
    bool NeedsAbstract,
    bool NeedsConstructor,
    ExtensionSpec? Extensions,
    VenumSpec? Venum,
    UnionSpec? Union);
