namespace Venum.Generators.Model;

/// <summary>The record that a union derives from, to inherit its factories. It is recursive if a case may hold another union.</summary>
internal sealed record BaseSpec(
    string Name,
    string GenericName,
    string Accessibility,
    string Constraints,
    bool IsRecursive,
    EquatableArray<FactorySpec> Factories);
