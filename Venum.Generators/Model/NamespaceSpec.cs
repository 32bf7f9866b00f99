namespace Venum.Generators.Model;

/// <summary>A namespace block with its directives. Its name is relative to the block around it.</summary>
internal sealed record NamespaceSpec(string Name, EquatableArray<string> Directives);
