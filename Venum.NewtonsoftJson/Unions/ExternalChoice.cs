using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a case as an object whose only key is its tag, or as the tag alone if it has no content.</summary>
internal sealed class ExternalChoice(TaggedShape shape) : Choice(shape, Tagging.External)
{
    public override MatchScore Measure(Source value, CaseShape? expected, int depth) => value.Text is { } name
        ? MatchScore.OfTagString(Shape, expected, name)
        : MatchScore.OfTagKey(Shape, expected, OnlyProperty(value)?.Name, value.Length);

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) =>
        Shape.Cases.Any(member => member.KeepsUnknown || CaseContent.Of(Shape, member, serializer).IsEmpty)
            ? JsonKinds.Object | JsonKinds.String
            : JsonKinds.Object;

    protected override Found Find(Source source, CaseShape? expected)
    {
        if (source.Text is { } name)
        {
            return new Found(Tags.Find(name, source), name, Content: null);
        }

        var only = OnlyProperty(source) ?? throw source.Error(source switch
        {
            { Kind: not JsonKinds.Object } => Problems.OtherKind(source.Kind),
            { Length: 0 } => Problems.MissingTag,
            _ => Problems.SecondTag,
        });
        return new Found(Tags.Find(only.Name, source), only.Name, source.At(only.Value));
    }

    protected override void WriteCase(Target target, object value, CaseShape member, CaseContent content)
    {
        if (!content.IsWritten)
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
