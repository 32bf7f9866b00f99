namespace Venum.Generators.Model;

/// <summary>A typed name, with the C# text of its value where there is one.</summary>
internal sealed record ValueSpec(string Name, string Type, string? Value = null);
