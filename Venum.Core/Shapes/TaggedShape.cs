using Venum.CompilerServices;

namespace Venum.Shapes;

/// <summary>A union, a variant or a result: a value is a tag and some content.</summary>
public abstract class TaggedShape : ChoiceShape
{
    private protected TaggedShape(Type type, Member[] cases, int fallback, TagFormat format, bool isTaggedByIndex = false)
        : base(type, cases, fallback, isTaggedByIndex)
    {
        (Tagging, TagName, ContentName) = (format.Tagging, format.TagName, format.ContentName);
        WhenTagMissing = Cases.FirstOrDefault(member => member.Type == format.WhenTagMissing);
    }

    /// <summary>Where the tag is.</summary>
    public Tagging Tagging { get; }

    /// <summary>The property that holds the tag, where that is internal or adjacent.</summary>
    public string TagName { get; }

    /// <summary>The property that holds the content beside an adjacent tag.</summary>
    public string ContentName { get; }

    /// <summary>The case of an object that lacks its tag, if there is one.</summary>
    public CaseShape? WhenTagMissing { get; }
}
