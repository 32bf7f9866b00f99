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

    // Of a group that is only a kept fallback, the union around it knows.
    /// <inheritdoc/>
    public override bool HasNumbers => Whole.Cases.Any(member => member.Number is not null);

    /// <summary>The type that has all cases of this tag, of which this may be a group.</summary>
    private protected virtual TaggedShape Whole => this;

    /// <inheritdoc/>
    public override CaseShape? FindTag(ReadOnlySpan<char> tag, out bool fellBack)
    {
        if (!HasNumbers)
        {
            return base.FindTag(tag, out fellBack);
        }

        var digits = tag.ToString();
        var member = WithNumber(digits);
        fellBack = member is null && Fallback is not null && Whole.WithNumber(digits) is null;
        return fellBack ? Fallback : member;
    }

    private CaseShape? WithNumber(string digits) => Cases.FirstOrDefault(member => member.Number is not null && TagOf(member) == digits);
}
