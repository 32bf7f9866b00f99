namespace Venum.Generators.Conversions;

/// <summary>What a branch becomes when it is converted.</summary>
internal enum LandingKind
{
    Null,
    Invalid,
    None,
    Some,
    Ok,
    Error,
    VariantCase,
    UnionCase,

    /// <summary>The case that a OneOf holds, which only the running program knows.</summary>
    SomeCase,
}
