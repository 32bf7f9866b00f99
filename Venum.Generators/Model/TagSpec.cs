namespace Venum.Generators.Model;

/// <summary>An internal tag of a case: its property, the name or the number in it, and whether it is only read.</summary>
internal sealed record TagSpec(string Property, string Name, int? Number, bool IsOmitted);
