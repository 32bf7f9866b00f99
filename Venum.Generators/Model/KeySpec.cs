namespace Venum.Generators.Model;

/// <summary>A [VenumKey]. The <paramref name="OptionalType"/> is that of a parameter which also takes null, if the type has null.</summary>
internal sealed record KeySpec(string Name, string Type, string OptionalType, string Accessibility, bool IsForbidden);
