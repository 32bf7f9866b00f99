using Venum.CompilerServices;

namespace Venum.Shapes;

/// <summary>
/// A discriminated union. Each case is an ordinary record, which a serializer builds and takes apart as it does any other.
/// </summary>
public abstract class UnionShape : TaggedShape
{
    private protected UnionShape(Type type, TagFormat format, Member[] cases, int fallback)
        : base(type, cases, fallback, format)
    {
    }

    /// <summary>The union of which this one is a case.</summary>
    internal UnionShape? Outer => Of(Type.BaseType!) as UnionShape;

    internal UnionShape Outermost => Outer?.Outermost ?? this;

    private protected override TaggedShape Whole => Outermost;

    /// <summary>The union of a concrete case, and that case.</summary>
    internal static (UnionShape Union, CaseShape Case)? OfCase(Type type) =>
        !type.IsAbstract && Of(type) is UnionShape union && union.Cases.FirstOrDefault(member => member.Type == type) is { } found
            ? (union, found)
            : null;

    /// <summary>Whether the case's JSON is just its properties, among which is its tag.</summary>
    internal bool IsPlainObject(CaseShape member) => Tagging == Tagging.Internal && !member.KeepsUnknown;

    internal abstract object AcceptForCase(int index, IUnionCaseVisitor visitor);

    internal override bool IsKnownOutside(ReadOnlySpan<char> name) =>
        Outer is not null && Outermost.Names.Lenient(name) is var found and >= 0 && !Outermost.Cases[found].KeepsUnknown;
}
