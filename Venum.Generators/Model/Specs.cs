using Venum.Generators.Diagnostics;

namespace Venum.Generators.Model;

// Specs hold C# text and flags, never symbols or positions, so that an edit elsewhere leaves them equal.

/// <summary>
/// The outcome of parsing one declaration. A spec may come with problems: generating what is sound spares the user follow-up errors.
/// </summary>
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
    bool HasOwnJsonConverter,
    ImportSpec Imports = default);

/// <summary>The user's directives that generated code needs, before its namespace and inside it.</summary>
internal readonly record struct ImportSpec(EquatableArray<string> Outer, EquatableArray<NamespaceSpec> Namespaces);

/// <summary>A namespace block with its directives. Its name is relative to the block around it.</summary>
internal sealed record NamespaceSpec(string Name, EquatableArray<string> Directives);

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
    int? Number,
    bool NeedsConverter);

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
    bool HasJsonPolymorphism,
    int Fallback,
    EquatableArray<KeySpec> Keys,
    string? SerializeAs,
    EquatableArray<DataSpec> Data,
    EquatableArray<string> NamesFromElsewhere,
    bool HasSetOperator);

/// <summary>The property of a venum's positional parameter.</summary>
internal sealed record DataSpec(
    string Name,
    string Type,
    bool HasAnnotations,
    EquatableArray<string> PropertyAttributes,
    EquatableArray<string> FieldAttributes,
    Setter Setter);

/// <summary>Who may call a property's init accessor.</summary>
internal enum Setter
{
    None,
    Protected,
    Public,
}

internal sealed record UnionSpec(
    TagFormatSpec Format,
    int Depth,
    bool CarriesJsonTag,
    bool HasBaseRecord,
    PrintSpec? Printed,
    EquatableArray<LeafSpec> Leaves,
    string? Fallback,
    BaseSpec? Base,
    EquatableArray<FactorySpec> Conversions,
    StructureSpec? Structure);

/// <summary>The record that a union derives from, to inherit its factories. It is recursive if a case may hold another union.</summary>
internal sealed record BaseSpec(
    string Name,
    string GenericName,
    string Accessibility,
    string Constraints,
    bool IsRecursive,
    EquatableArray<FactorySpec> Factories);

/// <summary>A method that makes a case. Its header is its documentation and its attributes.</summary>
internal sealed record FactorySpec(
    string Name, string Accessibility, EquatableArray<string> Header, EquatableArray<string> Parameters, string Value);

/// <summary>What a record with StructuralEquality compares; null where the user has written that. Each format reads from {0}.</summary>
internal sealed record StructureSpec(EquatableArray<string>? Compared, bool IsForbidden);

/// <summary>What a record's PrintMembers appends.</summary>
internal sealed record PrintSpec(EquatableArray<PrintedMemberSpec> Members, bool ByContent, bool IsForbidden);

internal sealed record PrintedMemberSpec(string Name, string Value, Repetition Repeats);

/// <summary>Whether printing a member's value prints that member again, on a value that is computed anew each time.</summary>
internal enum Repetition
{
    Never,
    Possibly,
    Always,
}

/// <summary>A concrete case of a union or of a union nested in it.</summary>
internal sealed record LeafSpec(string FullName, EquatableArray<string> Spellings, CaseFormatSpec? Format);

/// <summary>A [VenumKey]. The <paramref name="OptionalType"/> is that of a parameter which also takes null, if the type has null.</summary>
internal sealed record KeySpec(string Name, string Type, string OptionalType, string Accessibility, bool IsForbidden);

/// <summary>A typed name, with the C# text of its value where there is one.</summary>
internal sealed record ValueSpec(string Name, string Type, string? Value = null);

/// <summary>The static class that holds a type's extension methods.</summary>
internal sealed record ExtensionSpec(string ClassName, bool IsMainPart, bool IsPublic, string Constraints, bool IsForbidden);
