namespace Venum.Generators.Model;

/// <summary>The user's directives that generated code needs, before its namespace and inside it.</summary>
internal readonly record struct ImportSpec(EquatableArray<string> Outer, EquatableArray<NamespaceSpec> Namespaces);
