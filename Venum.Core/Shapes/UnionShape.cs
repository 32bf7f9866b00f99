using Venum.CompilerServices;

namespace Venum.Shapes;

/// <summary>A discriminated union. Each case is an ordinary record, which a serializer builds and takes apart as it does any other.</summary>
public abstract class UnionShape : ChoiceShape
{
    private protected UnionShape(Type type, string tagName, Member[] cases, int fallback)
        : base(type, cases, fallback) => TagName = tagName;

    /// <summary>The name of the property that holds the case's name.</summary>
    public string TagName { get; }

    /// <summary>The union of which this one is a case.</summary>
    internal UnionShape? Outer => Of(Type.BaseType!) as UnionShape;

    internal override bool IsKnownOutside(ReadOnlySpan<char> name) =>
        Outer is { } outer && (outer.Names.Lenient(name) >= 0 || outer.IsKnownOutside(name));
}
