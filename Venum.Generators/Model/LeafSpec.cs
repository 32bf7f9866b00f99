namespace Venum.Generators.Model;

/// <summary>A concrete case of a union or of a union nested in it.</summary>
internal sealed record LeafSpec(string FullName, EquatableArray<string> Spellings, CaseFormatSpec? Format);
