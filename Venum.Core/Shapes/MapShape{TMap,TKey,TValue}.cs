namespace Venum.Shapes;

/// <summary>The shape of a map with its type arguments.</summary>
/// <param name="createEmpty">Makes a dictionary to fill.</param>
/// <param name="finish">Makes the map of a filled one.</param>
internal sealed class MapShape<TMap, TKey, TValue>(
    Func<IDictionary<TKey, TValue>> createEmpty, Func<IDictionary<TKey, TValue>, TMap> finish)
    : MapShape(typeof(TMap), Venum<TKey>.Table, typeof(TValue))
    where TMap : IEnumerable<KeyValuePair<TKey, TValue>>
    where TKey : Venum<TKey>
{
    public IDictionary<TKey, TValue> CreateEmpty() => createEmpty();

    public TMap Finish(IDictionary<TKey, TValue> entries) => finish(entries);

    public override IEnumerable<KeyValuePair<object?, object?>> GetEntries(object map) =>
        NotNull<TMap>(map, nameof(map)).Select(entry => new KeyValuePair<object?, object?>(entry.Key, entry.Value));

    public override object Create(IEnumerable<KeyValuePair<object?, object?>> entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        var map = createEmpty();
        foreach (var (key, value) in entries)
        {
            map.Add(Cast<TKey>(key, nameof(entries)), Cast<TValue>(value, nameof(entries)));
        }

        return finish(map);
    }

    internal override object Accept(IShapeVisitor visitor) => visitor.Visit(this);
}
