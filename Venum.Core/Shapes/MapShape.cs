namespace Venum.Shapes;

/// <summary>A map from a venum's constants.</summary>
public abstract class MapShape : TypeShape
{
    private protected MapShape(Type type, VenumShape key, Type valueType)
        : base(type) => (Key, ValueType) = (key, valueType);

    /// <summary>The venum.</summary>
    public VenumShape Key { get; }

    /// <summary>Whether null is a key too. No constant's name is empty, so the empty name can stand for it.</summary>
    public bool HasNullKey => Key.Traits.AllowNull;

    /// <summary>The type of the values.</summary>
    public Type ValueType { get; }

    /// <summary>The map's entries, in ordinal order with the null key last.</summary>
    public abstract IEnumerable<KeyValuePair<object?, object?>> GetEntries(object map);

    /// <summary>A map with these entries.</summary>
    /// <exception cref="ArgumentException">A key occurs twice, or a key or a value is of another type.</exception>
    public abstract object Create(IEnumerable<KeyValuePair<object?, object?>> entries);
}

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
