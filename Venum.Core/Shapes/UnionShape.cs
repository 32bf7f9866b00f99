using Venum.CompilerServices;

namespace Venum.Shapes;

/// <summary>
/// A discriminated union. Each case is an ordinary record, which a serializer builds and takes apart as it does any other.
/// </summary>
public abstract class UnionShape : TaggedShape
{
    private IReadOnlyList<(UnionShape, CaseShape)>? _enclosingTags;

    private protected UnionShape(Type type, TagFormat format, Member[] cases, int fallback)
        : base(type, cases, fallback, format)
    {
    }

    /// <summary>
    /// The tags that all values of this union have besides its own, the outermost first: each is a union around this one, and its case
    /// that holds this one. There are none unless this is, or lies in, a <see cref="CaseShape.Group"/>.
    /// </summary>
    public IReadOnlyList<(UnionShape Union, CaseShape Case)> EnclosingTags => _enclosingTags ??= FindEnclosingTags();

    /// <summary>The union of which this one is a case.</summary>
    internal UnionShape? Outer => Of(Type.BaseType!) as UnionShape;

    internal UnionShape Outermost => Outer?.Outermost ?? this;

    /// <summary>The union that has the tag of this one's cases: this, or the one that it shares its tag with.</summary>
    internal UnionShape TagOwner => Outer is { } outer && !outer.Cases.Any(member => member.Type == Type) ? outer.TagOwner : this;

    /// <summary>The concrete cases, those in groups with a tag of their own included.</summary>
    internal IEnumerable<CaseShape> Leaves => Cases.SelectMany(member => member.Group?.Leaves ?? [member]);

    private protected override TaggedShape Whole => TagOwner;

    /// <summary>The union of a concrete case, and that case.</summary>
    internal static (UnionShape Union, CaseShape Case)? OfCase(Type type) =>
        !type.IsAbstract && Of(type) is UnionShape union && union.Cases.FirstOrDefault(member => member.Type == type) is { } found
            ? (union, found)
            : null;

    /// <summary>Whether the case's JSON is just its properties, among which is its tag.</summary>
    internal bool IsPlainObject(CaseShape member) => Tagging == Tagging.Internal && !member.KeepsUnknown;

    internal abstract object AcceptForCase(int index, IUnionCaseVisitor visitor);

    internal override bool IsKnownOutside(ReadOnlySpan<char> name) =>
        TagOwner is var owner && owner != this && owner.Names.Lenient(name) is var found and >= 0 && !owner.Cases[found].KeepsUnknown;

    private IReadOnlyList<(UnionShape, CaseShape)> FindEnclosingTags()
    {
        var own = TagOwner;
        return own.Outer?.TagOwner is { } around
            ? [.. around.EnclosingTags, (around, around.Cases.First(member => member.Type == own.Type))]
            : [];
    }
}
