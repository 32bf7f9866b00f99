using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a case as an object whose only key is its tag, or as the tag alone if it has no content.</summary>
internal sealed class ExternalChoice(TaggedShape shape) : Choice(shape)
{
    public override Fit Measure(Source value, CaseShape? expected, int depth)
    {
        var tag = value.Text ?? OnlyProperty(value)?.Name;
        var rank = tag is null ? Rank.Misses : Tags.RankOf(tag, expected);

        // Only an exact name counts, since in an open enum any other text is a string.
        var isInexact = rank == Rank.Named && value.Text is not null && !Shape.Cases.Any(member => member.IsSpelled(tag!));
        return rank == Rank.Misses || isInexact ? Fit.Miss(value, "lacks one of its names") : new Fit(rank);
    }

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) =>
        Shape.Cases.Any(member => member.KeepsUnknown || Content.Of(Shape, member, serializer).IsEmpty)
            ? JsonKinds.Object | JsonKinds.String
            : JsonKinds.Object;

    protected override Found Find(Source source, CaseShape? expected)
    {
        if (source.Text is { } name)
        {
            return new Found(Tags.Find(name, source), name, Content: null);
        }

        var finding = source.Token is JObject properties ? $"has {properties.Count} keys" : $"is {Errors.Describe(source.Token)}";
        var only = OnlyProperty(source) ?? throw source.Error(
            $"A {TypeNames.Of(Shape.Type)} is a name, or an object whose only key is one, but this one {finding}. " +
            $"{Errors.Accepted(Shape)}");
        return new Found(Tags.Find(only.Name, source), only.Name, source.At(only.Value));
    }

    protected override void WriteCase(Target target, object value, CaseShape member, Content content)
    {
        if (content.IsEmpty)
        {
            target.Writer.WriteValue(member.Name);
            return;
        }

        target.Writer.WriteStartObject();
        target.Writer.WritePropertyName(member.Name);
        content.Write(target, value);
        target.Writer.WriteEndObject();
    }

    private static JProperty? OnlyProperty(Source source) => source.Token is JObject { Count: 1, First: JProperty only } ? only : null;
}
