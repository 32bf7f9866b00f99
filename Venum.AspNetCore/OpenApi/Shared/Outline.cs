using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;

namespace Venum.OpenApi;

/// <summary>One level of the schema of one of Venum's types, with a stand-in for each type inside.</summary>
internal sealed record Outline(Type Type, TypeShape Shape, JsonNode Root, IReadOnlyDictionary<JsonNode, Type> StandIns)
{
    /// <summary>The union or variant, if this describes all its cases and each has its tag in a property.</summary>
    public TaggedShape? Discriminated =>
        Shape is TaggedShape { Tagging: Tagging.Internal or Tagging.Adjacent } tagged && Type == tagged.Type && KeepsTag(tagged)
            ? tagged
            : null;

    /// <summary>Null if the JSON is not Venum's.</summary>
    public static Outline? Of(Type declared, JsonSerializerOptions json, JsonPropertyInfo? property = null)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var standIns = new OrderedDictionary<JsonNode, Type>();
        JsonNode StandIn(Type inner)
        {
            var node = new JsonObject();
            standIns[node] = inner;
            return node;
        }

        return TypeShape.Of(type) is { } shape && VenumJsonSchema.Describe(type, json, property, StandIn) is { } root
            ? new Outline(type, shape, root, standIns)
            : null;
    }

    // A union's case may omit the tag, and a converter may take it from a variant.
    private bool KeepsTag(TaggedShape shape) => shape is UnionShape
        ? shape.WhenTagMissing is not { OmitsTag: true }
        : Root["anyOf"]?[0]?["properties"]?[shape.TagName] is not null;
}
