using Venum.CompilerServices;

namespace Venum.Shapes;

/// <summary>A generic or named variant, or a result. Each case holds one value.</summary>
public abstract class VariantShape : TaggedShape
{
    private protected VariantShape(Type type, Member[] cases, TagFormat format, bool isTaggedByIndex)
        : base(type, cases, fallback: -1, format, isTaggedByIndex) => IsTaggedByIndex = isTaggedByIndex;

    /// <summary>Whether a case is stored by its position, as in a generic variant, and not by its name.</summary>
    public bool IsTaggedByIndex { get; }

    /// <summary>Whether a user has declared it. An attribute then lists the cases, where C# allows no <c>string?</c>.</summary>
    internal bool IsNamed => Type.Assembly.GetName().Name != "Venum.Unions";

    /// <summary>Whether the variant holds a case.</summary>
    public abstract bool IsValid(object variant);

    /// <summary>The value that the variant holds.</summary>
    /// <exception cref="InvalidOperationException">The variant is invalid.</exception>
    public abstract object? GetValue(object variant);

    /// <summary>A variant that holds the value as the case at this position.</summary>
    /// <exception cref="ArgumentException">There is no such case, or the value is not of its type.</exception>
    public abstract object Create(int index, object? value);
}
