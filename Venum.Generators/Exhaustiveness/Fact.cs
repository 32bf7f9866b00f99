using System.Collections.Immutable;

namespace Venum.Generators.Exhaustiveness;

/// <summary>What one branch of the search assumes about a slot.</summary>
/// <param name="Type">The most specific type of the value; null where the value is null.</param>
/// <param name="AlsoIs">Further types that the value has.</param>
/// <param name="IsNot">Types that it does not have.</param>
/// <param name="Scalar">Its place among the constants that it is compared with.</param>
internal sealed record Fact(TypeNode? Type, ImmutableList<TypeNode> AlsoIs, ImmutableList<TypeNode> IsNot, ScalarClass? Scalar = null)
{
    public static readonly Fact Null = Of(null);

    /// <summary>The case that holds the value, where the slot is the content of a native union.</summary>
    public TypeNode? Case { get; init; }

    public static Fact Of(TypeNode? type) => new(type, ImmutableList<TypeNode>.Empty, ImmutableList<TypeNode>.Empty);

    /// <summary>The test's outcome before negation, or null where the fact does not settle it.</summary>
    public bool? Decide(Test test)
    {
        if (test.Type is null || Type is null)
        {
            return test.Type is null && Type is null;
        }

        var hasType = Has(test.Type);
        return hasType == true && test.Constant is not null ? Scalar?.Decide(test) : hasType;
    }

    public bool? Has(TypeNode type)
    {
        if (Type!.IsWithin(type) || Case?.IsWithin(type) == true || (!AlsoIs.IsEmpty && AnyWithin(AlsoIs, type)))
        {
            return true;
        }

        return Type.Excludes(type) || (!(IsNot.IsEmpty && AlsoIs.IsEmpty) && IsRuledOut(type)) ? false : null;
    }

    private static bool AnyWithin(ImmutableList<TypeNode> types, TypeNode type) => types.Exists(known => known.IsWithin(type));

    private bool IsRuledOut(TypeNode type) => IsNot.Exists(type.IsWithin) || AlsoIs.Exists(type.Excludes);
}
