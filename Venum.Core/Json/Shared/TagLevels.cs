using Venum.Shapes;

namespace Venum.Json.Shared;

/// <summary>The rules for an object that has several internal tags, one for each union around its case that has a tag of its own.</summary>
internal static class TagLevels
{
    /// <summary>All tags of a case, the outermost first.</summary>
    public static (UnionShape Union, CaseShape Case)[] Of(UnionShape union, CaseShape member) => [.. union.EnclosingTags, (union, member)];

    /// <summary>Whether a tag names this very case. It is null for a value that cannot be a tag.</summary>
    public static bool Names(string? tag, UnionShape union, CaseShape member) =>
        tag is not null && union.FindTag(tag, out var fellBack) == member && !fellBack;

    /// <summary>The group that a case is, unless a fallback of its own takes all that is unknown in it.</summary>
    public static UnionShape? GroupWithoutFallback(CaseShape? member) => member?.Group is { Fallback: null } group ? group : null;

    /// <summary>Whether the tag of such a group goes to a fallback further out. An ambiguous one is an error.</summary>
    public static bool IsUnknown(string tag, UnionShape group) => group.FindTag(tag, out _) is null && !IsAmbiguous(tag, group);

    public static bool IsAmbiguous(string tag, TaggedShape shape) =>
        !shape.HasNumbers && shape.Cases.Count(member => member.Spellings.Contains(tag.Trim(), StringComparer.OrdinalIgnoreCase)) > 1;

    /// <summary>Whether an unknown case can be kept without this enclosing tag. It is written as it is, and must read back.</summary>
    public static bool MayLack(UnionShape union, CaseShape group) => union.WhenTagMissing == group;
}
