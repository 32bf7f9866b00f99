namespace Venum.Generators.Model;

/// <summary>A concrete case of a union or of a union nested in it, or a group that has a tag of its own.</summary>
internal sealed record LeafSpec(string FullName, EquatableArray<string> Spellings, CaseFormatSpec? Format);
