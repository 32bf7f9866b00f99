namespace Venum.Generators.Model;

/// <summary>Where a type is declared, and how to declare another part of it.</summary>
/// <remarks>Specs hold C# text and flags, never symbols or positions, so that an edit elsewhere leaves them equal.</remarks>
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
