using Venum.CompilerServices;
using Venum.Text;

namespace Venum.Shapes;

/// <summary>
/// A read-only account of one of Venum's types, for adapters. It knows no serializer, and is safe to share between threads.
/// </summary>
/// <remarks>Later versions may add kinds of shape, so an adapter should refuse one that it does not know.</remarks>
public abstract class TypeShape
{
    private protected TypeShape(Type type) => Type = type;

    /// <summary>The type that is described.</summary>
    public Type Type { get; }

    /// <summary>
    /// The shape of a type, which for a constant or a case is that of its venum or its nearest union; null for any other type.
    /// </summary>
    public static TypeShape? Of(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return Description.Find(type);
    }

    /// <summary>Hands the visitor this shape with its type arguments, which Native AOT could not supply by reflection.</summary>
    internal abstract object Accept(IShapeVisitor visitor);

    internal static T Cast<T>(object? value, string parameter) => value is T || (value is null && default(T) is null)
        ? (T)value!
        : throw new ArgumentException(
            $"Expected {TypeNames.Of(typeof(T))}, but found {(value is null ? "null" : TypeNames.Of(value.GetType()))}.", parameter);

    private protected static T NotNull<T>(object? value, string parameter) =>
        Cast<T>(value ?? throw new ArgumentNullException(parameter), parameter);
}
