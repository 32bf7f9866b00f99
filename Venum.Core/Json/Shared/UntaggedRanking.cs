using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Shared;

/// <summary>Chooses among untagged cases by their scores. No case is ever tried, so nesting cannot multiply the work.</summary>
internal static class UntaggedRanking
{
    /// <summary>How many untagged types may lie in one another without entering the JSON.</summary>
    public const int DeepestNesting = 32;

    private const int MostListed = 4;

    /// <summary>Each case's best score, the best case first.</summary>
    public static List<(TCase Case, MatchScore Score)> Sort<TCase>(IEnumerable<(TCase Case, MatchScore Score)> scores) =>
        [.. scores.OrderBy(entry => entry.Score.Order).DistinctBy(entry => entry.Case)];

    /// <summary>Whether the only case of a value's kind is left to read the value, or to say what is wrong with it.</summary>
    /// <remarks>So a variant's record gets defaults for what it lacks, as it does anywhere else.</remarks>
    public static bool TakesOnlyCase(TaggedShape shape, JsonKinds kind) =>
        shape is not UnionShape || (shape.Fallback is null && kind != JsonKinds.Object);

    /// <summary>The winner, or null for the fallback.</summary>
    /// <param name="shape">The union or the variant.</param>
    /// <param name="sorted">The scores of the cases that can be of the value's kind.</param>
    /// <param name="kind">The value's kind.</param>
    /// <param name="kindsOf">The kinds that a case can be.</param>
    /// <param name="error">Makes the serializer's exception.</param>
    public static CaseShape? Choose(
        TaggedShape shape,
        List<(CaseShape Case, MatchScore Score)> sorted,
        JsonKinds kind,
        Func<CaseShape, JsonKinds> kindsOf,
        Func<string, Exception> error) => sorted switch
        {
            [var only] when TakesOnlyCase(shape, kind) => only.Case,
            [] or [{ Score.Rank: MatchRank.Misses }, ..] when shape.Fallback is not null => null,
            [] => throw error(NoCaseOfKind(shape, kind, kindsOf)),
            [{ Score.Rank: MatchRank.Misses }, ..] => throw error(NoMatch(shape, sorted)),
            [var first, var second, ..] when first.Score.Order == second.Score.Order => throw error(Tie(shape, first.Case, second.Case)),
            _ => sorted[0].Case,
        };

    public static string WouldNotReadBack(TaggedShape shape, CaseShape member) =>
        $"Without a tag, this {Label(shape, member)} would not read back as the same case of {TypeNames.Of(shape.Type)}. " +
        "Give it a property that is always written and that no other case has, or keep the tag.";

    public static string NestsWithoutEnd(TaggedShape shape) =>
        $"{TypeNames.Of(shape.Type)} cannot be untagged: a case is nothing but another such value, " +
        "so no JSON tells them apart. Keep its tag.";

    public static string Label(TaggedShape shape, CaseShape member) => shape is VariantShape ? TypeNames.Of(member.Type) : member.Type.Name;

    private static string NoCaseOfKind(TaggedShape shape, JsonKinds kind, Func<CaseShape, JsonKinds> kindsOf)
    {
        var accepted = shape.Cases.Select(member => $"{Label(shape, member)} ({kindsOf(member)})");
        return $"No case of {TypeNames.Of(shape.Type)} is {ValueMessages.Describe(kind)}. Accepted: {string.Join(", ", accepted)}.";
    }

    private static string NoMatch(TaggedShape shape, List<(CaseShape Case, MatchScore Score)> misses)
    {
        var nearest = misses.TakeWhile(miss => miss.Score.Unknown == misses[0].Score.Unknown).Take(MostListed);
        var reasons = nearest.Select(miss => $"{Label(shape, miss.Case)} {miss.Score.Reason!()}");
        return $"The value fits no case of {TypeNames.Of(shape.Type)}: {string.Join("; ", reasons)}.";
    }

    private static string Tie(TaggedShape shape, CaseShape first, CaseShape second) =>
        $"The value fits both {Label(shape, first)} and {Label(shape, second)} of {TypeNames.Of(shape.Type)} equally well. " +
        "Give it a property that only one of them has.";
}
