namespace Venum.Generators.Model;

/// <summary>What a record with StructuralEquality compares; null where the user has written that. Each format reads from {0}.</summary>
internal sealed record StructureSpec(EquatableArray<string>? Compared, bool IsForbidden);
