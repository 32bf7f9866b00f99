namespace Venum.Generators.Model;

/// <summary>A method that makes a case. Its header is its documentation and its attributes.</summary>
internal sealed record FactorySpec(
    string Name, string Accessibility, EquatableArray<string> Header, EquatableArray<string> Parameters, string Value);
