using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>
/// Stores a case as its bare content. It chooses by the top level of a value, and writes nothing that would read back as another case.
/// </summary>
internal sealed class UntaggedChoice(TaggedShape shape) : Choice(shape)
{
    private const int DeepestNesting = 32;
    private const int MostListed = 4;

    public override Fit Measure(Source value, CaseShape? expected, int depth) =>
        Fits(value, depth) is [var best, ..] ? best.Fit : Fit.Miss(value, "is of another kind");

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) =>
        Contents(serializer, depth).Aggregate(default(JsonKinds), (all, next) => all | next.Content.Kinds(depth + 1));

    protected override Found Find(Source source, CaseShape? expected) => new(Choose(source).Case, "", source);

    protected override void WriteCase(Target target, object value, CaseShape member, Content content) => target.WriteRevised(
        draft => content.Write(draft, value),
        written =>
        {
            if (!ReadsBack(target.ReadBack(written), member, content))
            {
                throw new JsonSerializationException(
                    $"Without a tag, this {Errors.Label(Shape, member)} would not read back " +
                    $"as the same case of {TypeNames.Of(Shape.Type)}. " +
                    "Give it a property that is always written and that no other case has, or keep the tag.");
            }
        });

    private bool ReadsBack(Source written, CaseShape member, Content content)
    {
        // The serializer reads null as no union at all.
        if (Shape is UnionShape && written.Token.Type == JTokenType.Null)
        {
            return false;
        }

        try
        {
            // In an open enum, a string that is a constant's name means that constant.
            var (chosen, fit) = Choose(written);
            return chosen == member || (fit.Rank == Rank.Named && content.IsOpenEnum);
        }
        catch (JsonSerializationException)
        {
            return false;
        }
    }

    private (CaseShape? Case, Fit Fit) Choose(Source source)
    {
        var fits = Fits(source, depth: 0);

        // A variant's only case of a kind is left to read the value, or to say what is wrong with it.
        var needsLook = Shape is UnionShape && (Shape.Fallback is not null || source.Token is JObject);
        return fits switch
        {
            [var only] when !needsLook => only,
            [] or [{ Fit.Rank: Rank.Misses }, ..] => Shape.Fallback is null ? throw NoCase(source, fits) : default,
            [var first, var second, ..] when first.Fit.Order == second.Fit.Order => throw source.Error(
                $"The value fits both {Errors.Label(Shape, first.Case)} and {Errors.Label(Shape, second.Case)} " +
                $"of {TypeNames.Of(Shape.Type)} equally well. Give it a property that only one of them has."),
            _ => fits[0],
        };
    }

    /// <summary>The cases that can be of the value's kind, the best first.</summary>
    private List<(CaseShape Case, Fit Fit)> Fits(Source value, int depth) =>
    [
        .. Contents(value.Serializer, depth)
            .Where(entry => entry.Content.Kinds(depth + 1).HasFlag(JsonKind.Of(value.Token)))
            .Select(entry => (entry.Case, Fit: entry.Content.Measure(value, depth + 1)))
            .OrderBy(entry => entry.Fit.Order),
    ];

    private IEnumerable<(CaseShape Case, Content Content)> Contents(JsonSerializer serializer, int depth) => depth < DeepestNesting
        ? Shape.Cases.Where(member => !member.KeepsUnknown).Select(member => (member, Content.Of(Shape, member, serializer)))
        : throw new JsonSerializationException(
            $"{TypeNames.Of(Shape.Type)} cannot be untagged: a case is nothing but another such value. Keep its tag.");

    private JsonSerializationException NoCase(Source source, List<(CaseShape Case, Fit Fit)> misses)
    {
        var type = TypeNames.Of(Shape.Type);
        if (misses.Count == 0)
        {
            var accepted = Contents(source.Serializer, 0).Select(entry => $"{Errors.Label(Shape, entry.Case)} ({entry.Content.Kinds(1)})");
            return source.Error($"No case of {type} is {Errors.Describe(source.Token)}. Accepted: {string.Join(", ", accepted)}.");
        }

        var nearest = misses.TakeWhile(miss => miss.Fit.Unknown == misses[0].Fit.Unknown).Take(MostListed);
        var reasons = nearest.Select(miss => $"{Errors.Label(Shape, miss.Case)} {miss.Fit.Reason}");
        return source.Error($"The value fits no case of {type}: {string.Join("; ", reasons)}.");
    }
}
