#if NET9_0_OR_GREATER
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Cases;
using Venum.Json.Contracts;
using Venum.Json.Setup;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.Json.Schemas;

/// <summary>Writes the schema of one case with its tag.</summary>
internal sealed class CaseSchemas(JsonSerializerOptions options, SchemaPlaceholders placeholders)
{
    /// <summary>Adds the tags to the schema of an object. One that is not written may still be read.</summary>
    public static JsonObject WithInternalTags(JsonObject schema, IEnumerable<(UnionShape Union, CaseShape Case)> tags)
    {
        foreach (var (union, member) in tags)
        {
            if (member.OmitsTag)
            {
                (schema["properties"] ??= new JsonObject())[union.TagName] = TagOf(member);
            }
            else
            {
                Schema.Require(schema, union.TagName, TagOf(member));
            }
        }

        return schema;
    }

    public JsonNode OfUnion(UnionShape union, CaseShape member)
    {
        if (member.KeepsUnknown)
        {
            return OfUnknown(union.TagOwner);
        }

        var contract = ConverterFactory.Contracts.Of(member.Type, options);
        var isEmpty = member.Fields == CaseFields.Named ? CaseProperties.WritesNothing(contract) : member.Positions.Count == 0;
        var properties = new PlainSchemas(placeholders).Export(contract);
        var content = member.Fields == CaseFields.Named ? properties : ByPosition(member, contract, properties);
        return WithTag(union, union.Tagging, member, content, isEmpty && !member.WritesEmptyContent);
    }

    public JsonNode OfVariant(VariantShape variant, Tagging tagging, CaseShape member)
    {
        // Annotations on type arguments are gone at run time. Without a tag, null is refused.
        var value = placeholders.For(member.Type, canBeNull: !member.Type.IsValueType && tagging != Tagging.None);
        return WithTag(variant, tagging, member, value, isEmpty: false);
    }

    private static JsonObject TagOf(CaseShape member) =>
        Schema.OneOfValues(member.Number is null ? "string" : "integer", [ValueOf(member)]);

    private static JsonNode ValueOf(CaseShape member) => member.Number is { } number ? number : member.Name;

    private static JsonNode WithTag(
        TaggedShape shape, Tagging tagging, CaseShape member, JsonNode content, bool isEmpty) => (tagging, isEmpty) switch
    {
        (Tagging.Internal, _) => WithInternalTags(content.AsObject(), TagLevels.Of((UnionShape)shape, member)),
        (Tagging.Adjacent, true) => Schema.WithProperties((shape.TagName, TagOf(member))),
        (Tagging.Adjacent, false) => Schema.WithProperties((shape.TagName, TagOf(member)), (shape.ContentName, content)),
        (Tagging.External, true) => TagOf(member),
        (Tagging.External, false) => Schema.WithProperties((member.Name, content)).With("additionalProperties", false),
        (_, true) when member.Fields == CaseFields.Named => content.AsObject().With("additionalProperties", false),
        _ => content,
    };

    private static JsonNode ByPosition(CaseShape member, JsonTypeInfo contract, JsonNode asObject)
    {
        var fields = PositionalField.AllOf(member, contract);
        var values = Array.ConvertAll(fields, field => asObject["properties"]![field.Property.Name]!);
        asObject["properties"]?.AsObject().Clear();
        if (member.IsBare)
        {
            return values[0];
        }

        var array = Schema.Of("array").With("minItems", PositionalField.Fewest(fields)).With("maxItems", fields.Length);
        return fields.Length == 0 ? array : array.With("prefixItems", new JsonArray(values));
    }

    // OpenAPI's model has no propertyNames.
    private static JsonObject WithOtherKey(List<CaseShape> known)
    {
        var schema = Schema.Of("object").With("minProperties", 1).With("maxProperties", 1);
        var keys = known.Select(member => new JsonObject { ["required"] = new JsonArray(member.Name) });
        return known.Count == 0 ? schema : schema.With("not", Schema.AnyOf(keys));
    }

    private static JsonObject OfUnknown(UnionShape union)
    {
        var known = union.Cases.Where(member => !member.KeepsUnknown).ToList();
        var type = union.HasNumbers ? "integer" : "string";
        JsonObject OtherTag() =>
            known.Count == 0 ? Schema.Of(type) : Schema.Of(type).With("not", Schema.OneOfValues(type, known.Select(ValueOf)));

        List<JsonNode> inGroups = [.. known.Select(TagLevels.GroupWithoutFallback).OfType<UnionShape>().Select(OfUnknown)];
        JsonObject OrInGroups(JsonObject own) => inGroups.Count == 0 ? own : Schema.AnyOf([own, .. inGroups]);

        return union.Tagging switch
        {
            Tagging.Internal => OrInGroups(WithInternalTags(Schema.WithProperties((union.TagName, OtherTag())), union.EnclosingTags)),
            Tagging.Adjacent => Schema.WithProperties((union.TagName, OtherTag())),
            Tagging.External => Schema.AnyOf([OtherTag(), WithOtherKey(known)]),
            _ => [],
        };
    }
}
#endif
