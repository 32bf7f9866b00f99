namespace Venum.Generators.Model;

/// <summary>The property of a venum's positional parameter.</summary>
internal sealed record DataSpec(
    string Name,
    string Type,
    bool HasAnnotations,
    EquatableArray<string> PropertyAttributes,
    EquatableArray<string> FieldAttributes,
    Setter Setter);
