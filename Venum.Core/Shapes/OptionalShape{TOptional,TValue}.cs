using System.Diagnostics.CodeAnalysis;

namespace Venum.Shapes;

/// <summary>The shape of an optional with its type arguments.</summary>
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
