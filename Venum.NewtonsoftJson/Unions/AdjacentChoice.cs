using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a case as an object of its tag and its content.</summary>
internal sealed class AdjacentChoice(TaggedShape shape) : Choice(shape)
{
    public override Fit Measure(Source value, CaseShape? expected, int depth) => MeasureProperty(value, expected);

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) => JsonKinds.Object;

    protected override Found Find(Source source, CaseShape? expected)
    {
        if (source.Token is not JObject properties)
        {
            throw Malformed(source, $"is {Errors.Describe(source.Token)}");
        }

        var tag = properties[Shape.TagName] ?? throw Malformed(source, "has no tag");
        var (member, text) = Tags.Find(source.At(tag));
        var stray = properties.Properties()
            .FirstOrDefault(property => property.Name != Shape.TagName && property.Name != Shape.ContentName);
        if (member is not null && stray is not null && source.Serializer.MissingMemberHandling == MissingMemberHandling.Error)
        {
            throw Malformed(source, $"also has {Messages.Quote(stray.Name)}");
        }

        return new Found(member, text, properties[Shape.ContentName] is { } content ? source.At(content) : null);
    }

    protected override void WriteCase(Target target, object value, CaseShape member, Content content)
    {
        target.Writer.WriteStartObject();
        target.Writer.WritePropertyName(Shape.TagName);
        Tags.Of(member).WriteTo(target.Writer);
        if (!content.IsEmpty)
        {
            target.Writer.WritePropertyName(Shape.ContentName);
            content.Write(target, value);
        }

        target.Writer.WriteEndObject();
    }

    private JsonSerializationException Malformed(Source source, string finding) => source.Error(
        $"A {TypeNames.Of(Shape.Type)} is an object with one {Messages.Quote(Shape.TagName)} " +
        $"and one {Messages.Quote(Shape.ContentName)}, " +
        $"but this one {finding}. {Errors.Accepted(Shape)}");
}
