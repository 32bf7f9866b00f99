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
