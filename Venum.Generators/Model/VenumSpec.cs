namespace Venum.Generators.Model;

/// <summary>All that is emitted for a venum.</summary>
internal sealed record VenumSpec(
    bool AllowNull,
    bool PrivateConstructors,
    bool RetainsInClass,
    bool NeedsEquality,
    bool NeedsToString,
    bool HasJsonPolymorphism,
    int Fallback,
    EquatableArray<KeySpec> Keys,
    string? SerializeAs,
    EquatableArray<DataSpec> Data,
    EquatableArray<string> NamesFromElsewhere,
    bool HasSetOperator);
