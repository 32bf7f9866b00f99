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
internal interface IUnionCaseVisitor<TUnion>
{
    object Visit<[DynamicallyAccessedMembers(Trimming.Constructors)] TCase>()
        where TCase : TUnion;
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
}
