namespace Venum.Generators.Model;

/// <summary>All that is emitted for a union.</summary>
internal sealed record UnionSpec(
    TagFormatSpec Format,
    EquatableArray<TagSpec> EnclosingTags,
    int Depth,
    bool CarriesJsonTag,
    bool HasBaseRecord,
    PrintSpec? Printed,
    EquatableArray<LeafSpec> Leaves,
    string? Fallback,
    BaseSpec? Base,
    EquatableArray<FactorySpec> Conversions,
    StructureSpec? Structure);
