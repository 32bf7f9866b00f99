using System.Diagnostics.CodeAnalysis;

namespace Venum.Shapes;

/// <summary>Receives a shape with its type arguments.</summary>
internal interface IShapeVisitor
{
    object Visit<T>(VenumShape<T> venum)
        where T : Venum<T>;

    object Visit<T>(UnionShape<T> union)
        where T : class;

    object Visit<T>(VariantShape<T> variant);

    object Visit<TOptional, TValue>(OptionalShape<TOptional, TValue> optional)
        where TOptional : struct;

    object Visit<TSet, TItem>(SetShape<TSet, TItem> set)
        where TSet : IEnumerable<TItem>
        where TItem : Venum<TItem>;

    object Visit<TMap, TKey, TValue>(MapShape<TMap, TKey, TValue> map)
        where TMap : IEnumerable<KeyValuePair<TKey, TValue>>
        where TKey : Venum<TKey>;
}

/// <summary>Receives the type of a union's case.</summary>
internal interface IUnionCaseVisitor
{
    object Visit<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase>()
        where TCase : notnull, TUnion;
}

/// <summary>Receives a variant's case with the type of its value.</summary>
internal interface IVariantCaseVisitor<TVariant>
{
    object Visit<TValue>(Func<TValue, TVariant> make, Func<TVariant, TValue> take);
}

internal static class Trimming
{
    public const DynamicallyAccessedMemberTypes Constructors =
        DynamicallyAccessedMemberTypes.PublicConstructors | DynamicallyAccessedMemberTypes.NonPublicConstructors;

    public const DynamicallyAccessedMemberTypes Data = Constructors
        | DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.NonPublicProperties
        | DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.NonPublicFields;

    public const string KeptForCases = "UnionCase.InFormat keeps the members of a case.";
}
