using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a union as the properties of its case, among which is its tag.</summary>
internal sealed class InternalChoice(TaggedShape shape) : Choice(shape, Tagging.Internal)
{
    public override MatchScore Measure(Source value, CaseShape? expected, int depth) => MeasureProperty(value, expected);

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) => JsonKinds.Object;

    protected override Found Find(Source source, CaseShape? expected)
    {
        if (source.Token is not JObject properties)
        {
            throw source.Error(Problems.OtherKind(source.Kind));
        }

        if (properties.Property(Shape.TagName) is not { } tag)
        {
            return new Found(DeclaredCase.WithoutTag(Shape, expected) ?? throw source.Error(Problems.MissingTag), "", source);
        }

        var (member, text) = Tags.Find(source.At(tag.Value));
        if (member is not null)
        {
            tag.Remove();
        }

        return new Found(member, text, source);
    }

    protected override void WriteCase(Target target, object value, CaseShape member, CaseContent content) => target.WriteRevised(
        tree => content.Write(tree, value),
        written =>
        {
            var properties = (JObject)written;
            if (properties.ContainsKey(Shape.TagName))
            {
                throw new JsonSerializationException(
                    $"A property of {TypeNames.Of(member.Type)} has the name of the tag, {Messages.Quote(Shape.TagName)}. " +
                    "Rename one of them.");
            }

            properties.AddFirst(new JProperty(Shape.TagName, TagCodec.TokenOf(member)));
        });

    protected override object ReadFallback(CaseContent content, Source source)
    {
        ((JObject)source.Token).Remove(Shape.TagName);
        return ((NamedContent)content).ReadShared(source);
    }
}
