#if NET9_0_OR_GREATER
using System.Text.Json.Nodes;

namespace Venum.Json.Schemas;

/// <summary>Small schemas, and small changes to one.</summary>
internal static class Schema
{
    public static JsonObject Of(string type) => new() { ["type"] = type };

    public static JsonObject OneOfValues(string type, IEnumerable<JsonNode?> values) =>
        new() { ["type"] = type, ["enum"] = new JsonArray([.. values]) };

    public static JsonObject AnyOf(IEnumerable<JsonNode> choices) => new() { ["anyOf"] = new JsonArray([.. choices]) };

    public static JsonObject OrNull(JsonNode schema) => AnyOf([Of("null"), schema]);

    /// <summary>An object that has each of these properties.</summary>
    public static JsonObject WithProperties(params (string Name, JsonNode Schema)[] properties) =>
        properties.Aggregate(Of("object"), (schema, property) => Require(schema, property.Name, property.Schema));

    public static JsonObject Require(JsonObject schema, string name, JsonNode property)
    {
        (schema["properties"] ??= new JsonObject())[name] = property;
        var required = (schema["required"] ??= new JsonArray()).AsArray();
        if (!required.Any(listed => (string?)listed == name))
        {
            required.Add((JsonNode)name);
        }

        return schema;
    }

    public static JsonObject With(this JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    public static JsonNode WithoutNull(JsonNode schema)
    {
        if (schema is JsonObject && schema["type"] is JsonArray types)
        {
            JsonNode[] others = [.. types.Where(type => (string?)type != "null").Select(type => type!.DeepClone())];
            schema["type"] = others is [var only] ? only : new JsonArray(others);
        }

        return schema;
    }

    /// <summary>Puts a node in the place of another. The annotations of that one stay.</summary>
    public static JsonNode Replace(JsonNode old, JsonNode schema)
    {
        foreach (var (keyword, value) in old is JsonObject annotations && schema is JsonObject ? annotations : [])
        {
            schema[keyword] = value?.DeepClone();
        }

        if (old.Parent is JsonObject owner)
        {
            owner[old.GetPropertyName()] = schema;
        }
        else if (old.Parent is JsonArray list)
        {
            list[old.GetElementIndex()] = schema;
        }

        return schema;
    }
}
#endif
