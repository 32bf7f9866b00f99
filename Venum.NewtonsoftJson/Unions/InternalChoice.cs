using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a union as the properties of its case, among which is its tag.</summary>
internal sealed class InternalChoice(TaggedShape shape) : Choice(shape)
{
    public override Fit Measure(Source value, CaseShape? expected, int depth) => MeasureProperty(value, expected);

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) => JsonKinds.Object;

    protected override Found Find(Source source, CaseShape? expected)
    {
        if (source.Token is not JObject properties)
        {
            throw Malformed(source, $"but found {Errors.Describe(source.Token)}");
        }

        if (properties.Property(Shape.TagName) is not { } tag)
        {
            // Where only one case can be meant, the tag may be left out.
            var implied = expected is { KeepsUnknown: false } ? expected : Shape.WhenTagMissing;
            return new Found(implied ?? throw Malformed(source, "but the tag is missing"), "", source);
        }

        var (member, text) = Tags.Find(source.At(tag.Value));
        if (member is not null)
        {
            tag.Remove();
        }

        return new Found(member, text, source);
    }

    protected override void WriteCase(Target target, object value, CaseShape member, Content content) => target.WriteRevised(
        draft => content.Write(draft, value),
        written =>
        {
            var properties = (JObject)written;
            if (properties.ContainsKey(Shape.TagName))
            {
                throw new JsonSerializationException(
                    $"A property of {TypeNames.Of(member.Type)} has the name of the tag, {Messages.Quote(Shape.TagName)}. " +
                    "Rename one of them.");
            }

            properties.AddFirst(new JProperty(Shape.TagName, Tags.Of(member)));
        });

    protected override object ReadFallback(Content content, Source source)
    {
        ((JObject)source.Token).Remove(Shape.TagName);
        return ((NamedContent)content).ReadShared(source);
    }

    private JsonSerializationException Malformed(Source source, string finding) => source.Error(
        $"A {TypeNames.Of(Shape.Type)} is an object with the tag {Messages.Quote(Shape.TagName)}, {finding}. {Errors.Accepted(Shape)}");
}
