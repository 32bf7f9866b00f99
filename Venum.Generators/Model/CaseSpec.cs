namespace Venum.Generators.Model;

/// <summary>A union's case, or a group of them.</summary>
internal sealed record CaseSpec(
    string Name,
    string Modifiers,
    EquatableArray<string> Spellings,
    string? InstanceName,
    bool IsUnion,
    bool HasDocumentation,
    bool HasOwnJsonConverter,
    EquatableArray<ValueSpec> HidingProperties,
    ConstantSpec? Constant,
    StructureSpec? Structure,
    PrintSpec? Printed,
    TagSpec? Tag,
    bool NeedsConverter);
