using Newtonsoft.Json;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>
/// Stores a case as its bare content. It chooses by the top level of a value, and writes nothing that would read back as another case.
/// </summary>
internal sealed class UntaggedChoice(TaggedShape shape) : Choice(shape, Tagging.None)
{
    public override MatchScore Measure(Source value, CaseShape? expected, int depth) =>
        Scores(value, depth) is [var best, ..] ? best.Score : new(MatchRank.Misses, value.Length, Absent: 1, () => "is of another kind");

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) =>
        Contents(serializer, depth).Aggregate(default(JsonKinds), (all, next) => all | next.Content.Kinds(depth + 1));

    protected override Found Find(Source source, CaseShape? expected) => new(Choose(source, Scores(source, depth: 0)), "", source);

    protected override void WriteCase(Target target, object value, CaseShape member, CaseContent content) => target.WriteRevised(
        tree => content.Write(tree, value),
        written =>
        {
            if (!ReadsBack(target.ReadBack(written), member, content))
            {
                throw new JsonSerializationException(UntaggedRanking.WouldNotReadBack(Shape, member));
            }
        });

    private bool ReadsBack(Source written, CaseShape member, CaseContent content)
    {
        // The serializer reads null as no union at all.
        if (Shape is UnionShape && written.Kind == JsonKinds.Null)
        {
            return false;
        }

        try
        {
            // In an open enum, a string that is a constant's name means that constant.
            var scores = Scores(written, depth: 0);
            return Choose(written, scores) == member || (content.IsOpenEnum && scores is [{ Score.Rank: MatchRank.Named }, ..]);
        }
        catch (JsonSerializationException)
        {
            return false;
        }
    }

    private CaseShape? Choose(Source source, List<(CaseShape, MatchScore)> scores) => UntaggedRanking.Choose(
        Shape,
        scores,
        source.Kind,
        kindsOf: member => CaseContent.Of(Shape, member, source.Serializer).Kinds(depth: 1),
        error: message => source.Error(message));

    /// <summary>The cases that can be of the value's kind, the best first.</summary>
    private List<(CaseShape Case, MatchScore Score)> Scores(Source value, int depth) => UntaggedRanking.Sort(
        Contents(value.Serializer, depth)
            .Where(entry => entry.Content.Kinds(depth + 1).HasFlag(value.Kind))
            .Select(entry => (entry.Case, entry.Content.Measure(value, depth + 1))));

    private IEnumerable<(CaseShape Case, CaseContent Content)> Contents(JsonSerializer serializer, int depth) =>
        depth < UntaggedRanking.DeepestNesting
            ? ValueMessages.KnownCases(Shape).Select(member => (member, CaseContent.Of(Shape, member, serializer)))
            : throw new JsonSerializationException(UntaggedRanking.NestsWithoutEnd(Shape));
}
