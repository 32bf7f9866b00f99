using System.Diagnostics.CodeAnalysis;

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

internal abstract class OptionalShape<TOptional, TValue>() : OptionalShape(typeof(TOptional), typeof(TValue))
    where TOptional : struct
{
    public abstract TOptional Wrap(TValue value);

    public abstract bool TryUnwrap(TOptional optional, [MaybeNullWhen(false)] out TValue value);

    public override object? GetValue(object optional) =>
        TryUnwrap(NotNull<TOptional>(optional, nameof(optional)), out var value) ? value : null;

    public override object Create(object? value) => value is null ? default : Wrap(Cast<TValue>(value, nameof(value)));

    internal override object Accept(IShapeVisitor visitor) => visitor.Visit(this);
}
