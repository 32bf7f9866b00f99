namespace Venum.Generators.Model;

/// <summary>A venum's constant.</summary>
internal sealed record ConstantSpec(
    bool HasParameters,
    bool HasPrivateConstructor,
    bool NeedsEquality,
    bool NeedsToString,
    string? ConstantsClass,
    EquatableArray<ValueSpec> Arguments);
