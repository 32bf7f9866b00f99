using Venum.Generators.Diagnostics;

namespace Venum.Generators.Model;

// Specs hold C# text and flags, never symbols or positions, so that an edit elsewhere leaves them equal.

/// <summary>The outcome of parsing one declaration. A spec may come with problems: generating what is sound spares the user follow-up errors.</summary>
internal sealed record Parsed<TSpec>(TSpec? Spec, EquatableArray<Problem> Problems)
    where TSpec : class;

/// <summary>Where a type is declared, and how to declare another part of it.</summary>
internal sealed record TypeSpec(
    string HintName,
    string? Namespace,
    EquatableArray<string> Containers,
    string Identifier,
    string Declaration,
    string FullName,
    string UnboundName,
    EquatableArray<string> TypeParameters,
    bool HasOwnJsonConverter);

/// <summary>A venum or a union. Exactly one of <paramref name="Venum"/> and <paramref name="Union"/> is set.</summary>
internal sealed record ClosedTypeSpec(
    TypeSpec Type,
    EquatableArray<CaseSpec> Cases,
    EquatableArray<string> TakenNames,
    EquatableArray<string> MethodNames,
    EquatableArray<ValueSpec> HidingProperties,
    bool NeedsConstructor,
    ExtensionSpec? Extensions,
    VenumSpec? Venum,
    UnionSpec? Union);

internal sealed record CaseSpec(
    string Name,
    string Modifiers,
    EquatableArray<string> Spellings,
    string? InstanceName,
    bool IsUnion,
    bool HasDocumentation,
    bool HasOwnJsonConverter,
    EquatableArray<ValueSpec> HidingProperties,
    ConstantSpec? Constant);

internal sealed record ConstantSpec(
    bool HasParameters,
    bool HasPrivateConstructor,
    bool NeedsEquality,
    bool NeedsToString,
    string? ConstantsClass,
    EquatableArray<ValueSpec> Arguments);

internal sealed record VenumSpec(
    bool AllowNull,
    bool PrivateConstructors,
    bool RetainsInClass,
    bool NeedsEquality,
    bool NeedsToString,
    int Fallback,
    EquatableArray<KeySpec> Keys);

internal sealed record UnionSpec(
    string TagName,
    int Depth,
    bool CarriesJsonTag,
    bool HasBaseRecord,
    EquatableArray<ValueSpec>? PrintedMembers,
    EquatableArray<LeafSpec> Leaves,
    string? Fallback);

/// <summary>A concrete case of a union or of a union nested in it.</summary>
internal sealed record LeafSpec(string FullName, EquatableArray<string> Spellings);

internal sealed record KeySpec(string Name, string Type, string Accessibility, bool IsReferenceType);

/// <summary>A typed name, with the C# text of its value where there is one.</summary>
internal sealed record ValueSpec(string Name, string Type, string? Value = null);

/// <summary>The static class that holds a type's extension methods.</summary>
internal sealed record ExtensionSpec(string ClassName, string Accessibility, string Constraints);
