using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Shared;

/// <summary>How well the top level of a value matches a case that has no tag. Lower is better.</summary>
/// <param name="Rank">What counts first.</param>
/// <param name="Unknown">The number of the value's parts that the case does not know.</param>
/// <param name="Absent">The number of the case's parts that the value leaves out.</param>
/// <param name="Reason">Why it misses.</param>
internal readonly record struct MatchScore(MatchRank Rank, int Unknown = 0, int Absent = 0, Func<string>? Reason = null)
{
    public (MatchRank, int, int) Order => (Rank, Unknown, Absent);

    /// <summary>For a case that takes anything of the value's kind, and so knows none of its parts.</summary>
    public static MatchScore OfAnything(int length) => new(MatchRank.Fits, Unknown: length);

    /// <summary>For a case that is stored as an array of its fields.</summary>
    public static MatchScore OfArray(int length, int fewest, int most) => length >= fewest && length <= most
        ? new(MatchRank.Fits, Absent: most - length)
        : new(MatchRank.Misses, Math.Max(fewest - length, length - most), Reason: () => $"is {ValueMessages.ArrayOf(fewest, most)}");

    /// <summary>For a case that is an object whose properties are known.</summary>
    /// <param name="declared">The number of the case's properties.</param>
    /// <param name="found">How many of those the value has.</param>
    /// <param name="unknown">How many other properties the value has.</param>
    /// <param name="lacking">The properties that the case needs and the value lacks.</param>
    /// <param name="takesUnknown">Whether the case has extension data.</param>
    public static MatchScore OfObject(int declared, int found, int unknown, List<string> lacking, bool takesUnknown)
    {
        if (lacking.Count > 0)
        {
            return new(MatchRank.Misses, unknown, lacking.Count, () => $"lacks {Messages.List(lacking)}");
        }

        // Or else a case without data would take every object that no other case does, and lose it.
        return found == 0 && unknown > 0 && !takesUnknown
            ? new(MatchRank.Misses, unknown, Absent: int.MaxValue, () => "has none of these properties")
            : new(MatchRank.Fits, unknown, declared - found);
    }

    /// <summary>For a case that is a venum. Only an exact name counts, since in an open enum any other text is a string.</summary>
    public static MatchScore OfConstant(VenumShape venum, string? text)
    {
        if (text is not null && venum.FindExact(text) is not null)
        {
            return new(MatchRank.Named);
        }

        return venum.Fallback is null ? Miss(length: 0, () => $"is one of {TagsOf(venum)}") : new(MatchRank.Fallback);
    }

    /// <summary>For a case that is a union or a variant with its tag in a property. The tag is null if the value has none.</summary>
    public static MatchScore OfTagProperty(TaggedShape shape, CaseShape? declared, string? tag, int length) =>
        OfTag(shape, declared, tag) ?? Miss(length, () => $"lacks one of its tags in {Messages.Quote(shape.TagName)}");

    /// <summary>The same for an object without the tag, given how well it matches the case that the union takes it for.</summary>
    public static MatchScore OfMissingTag(TaggedShape shape, MatchScore ofImplied, int length) => ofImplied switch
    {
        { Rank: MatchRank.Misses } => OfTagProperty(shape, declared: null, tag: null, length),
        _ when shape.WhenTagMissing!.OmitsTag => ofImplied,
        _ => ofImplied with { Rank = MatchRank.Implied },
    };

    /// <summary>The same for an external tag, which is the only key of an object.</summary>
    public static MatchScore OfTagKey(TaggedShape shape, CaseShape? declared, string? tag, int length) =>
        OfTag(shape, declared, tag) ?? Miss(length, () => $"has as its only key one of {TagsOf(shape)}");

    /// <summary>The same for an external tag that stands alone. As for a constant, only an exact name counts.</summary>
    public static MatchScore OfTagString(TaggedShape shape, CaseShape? declared, string tag) =>
        OfTag(shape, declared, tag) is { } score && (score.Rank != MatchRank.Named || shape.FindExact(tag) is not null)
            ? score
            : Miss(length: 0, () => $"is one of {TagsOf(shape)}");

    private static MatchScore? OfTag(TaggedShape shape, CaseShape? declared, string? tag)
    {
        if (tag is null)
        {
            return null;
        }

        var member = shape.FindTag(tag, out var fellBack);
        if (member is not null && !fellBack)
        {
            return DeclaredCase.Accepts(declared, member) ? new(MatchRank.Named) : null;
        }

        // The union reports an ambiguous name, which a fallback around it would hide.
        var isTaken = fellBack || (shape.Fallback is not null && TagLevels.IsAmbiguous(tag, shape));
        return isTaken && DeclaredCase.Accepts(declared, found: null) ? new(MatchRank.Fallback) : null;
    }

    private static MatchScore Miss(int length, Func<string> reason) => new(MatchRank.Misses, length, Absent: 1, reason);

    private static string TagsOf(ChoiceShape shape) => Messages.List([.. ValueMessages.KnownCases(shape).Select(shape.TagOf)]);
}
