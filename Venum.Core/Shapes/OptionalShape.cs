namespace Venum.Shapes;

/// <summary>An optional. Its value is never null, so null stands for none here.</summary>
public abstract class OptionalShape : TypeShape
{
    private protected OptionalShape(Type type, Type valueType)
        : base(type) => ValueType = valueType;

    /// <summary>The type of the value.</summary>
    public Type ValueType { get; }

    /// <summary>The optional's value, or null for none.</summary>
    public abstract object? GetValue(object optional);

    /// <summary>An optional that has the value, or none for null.</summary>
    public abstract object Create(object? value);
}
