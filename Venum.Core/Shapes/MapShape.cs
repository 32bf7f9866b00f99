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
