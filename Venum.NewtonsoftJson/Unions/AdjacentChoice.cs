using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a case as an object of its tag and its content.</summary>
internal sealed class AdjacentChoice(TaggedShape shape) : Choice(shape, Tagging.Adjacent)
{
    public override MatchScore Measure(Source value, CaseShape? expected, int depth) => MeasureProperty(value, expected);

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) => JsonKinds.Object;

    protected override Found Find(Source source, CaseShape? expected)
    {
        if (source.Token is not JObject properties)
        {
            throw source.Error(Problems.OtherKind(source.Kind));
        }

        var tag = properties[Shape.TagName] ?? throw source.Error(Problems.MissingTag);
        var (member, text) = Tags.Find(source.At(tag));
        var stray = properties.Properties()
            .FirstOrDefault(property => property.Name != Shape.TagName && property.Name != Shape.ContentName);
        if (member is not null && stray is not null && source.Serializer.MissingMemberHandling == MissingMemberHandling.Error)
        {
            throw source.Error(Problems.OtherProperty(stray.Name));
        }

        return new Found(member, text, properties[Shape.ContentName] is { } content ? source.At(content) : null);
    }

    protected override void WriteCase(Target target, object value, CaseShape member, CaseContent content)
    {
        target.Writer.WriteStartObject();
        target.Writer.WritePropertyName(Shape.TagName);
        TagCodec.TokenOf(member).WriteTo(target.Writer);
        if (content.IsWritten)
        {
            target.Writer.WritePropertyName(Shape.ContentName);
            content.Write(target, value);
        }

        target.Writer.WriteEndObject();
    }
}
