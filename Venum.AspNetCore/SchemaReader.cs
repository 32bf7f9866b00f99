using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace Venum.AspNetCore;

/// <summary>Turns a JSON Schema into OpenAPI's model of one, and asks the framework for each type inside.</summary>
internal sealed class SchemaReader(Func<Type, Task<OpenApiSchema>> schemaOf)
{
    private readonly Dictionary<JsonNode, Type> _inner = [];

    /// <summary>A node that stands for the schema of a type.</summary>
    public JsonNode StandIn(Type type)
    {
        var node = new JsonObject();
        _inner[node] = type;
        return node;
    }

    public async Task FillAsync(OpenApiSchema schema, JsonNode node)
    {
        if (_inner.TryGetValue(node, out var type))
        {
            schema.AllOf = [await schemaOf(type)];
            return;
        }

        foreach (var (keyword, value) in node as JsonObject ?? [])
        {
            if (value is not null && !TrySetValue(schema, keyword, value))
            {
                await SetSchemasAsync(schema, keyword, value);
            }
        }
    }

    private static JsonSchemaType TypeOf(JsonNode? names) => names is JsonArray several
        ? several.Select(TypeOf).Aggregate((all, next) => all | next)
        : Enum.Parse<JsonSchemaType>((string)names!, ignoreCase: true);

    private static bool TrySetValue(OpenApiSchema schema, string keyword, JsonNode value)
    {
        Action? set = keyword switch
        {
            "type" => () => schema.Type = TypeOf(value),
            "enum" => () => schema.Enum = [.. value.AsArray().Select(item => item?.DeepClone()!)],
            "required" => () => schema.Required = value.AsArray().Select(name => (string)name!).ToHashSet(),
            "default" => () => schema.Default = value.DeepClone(),
            "format" => () => schema.Format = (string?)value,
            "pattern" => () => schema.Pattern = (string?)value,
            "uniqueItems" => () => schema.UniqueItems = (bool)value,
            "minItems" => () => schema.MinItems = (int)value,
            "maxItems" => () => schema.MaxItems = (int)value,
            "minProperties" => () => schema.MinProperties = (int)value,
            "maxProperties" => () => schema.MaxProperties = (int)value,
            "additionalProperties" when value is JsonValue => () => schema.AdditionalPropertiesAllowed = (bool)value,
            _ => null,
        };
        set?.Invoke();
        return set is not null;
    }

    private async Task SetSchemasAsync(OpenApiSchema schema, string keyword, JsonNode value)
    {
        switch (keyword)
        {
            case "items":
                schema.Items = await ReadAsync(value);
                break;
            case "additionalProperties":
                schema.AdditionalProperties = await ReadAsync(value);
                break;
            case "not":
                schema.Not = await ReadAsync(value);
                break;
            case "anyOf":
                schema.AnyOf = await ReadAllAsync(value.AsArray());
                break;
            case "prefixItems":
                // The model has no tuples.
                schema.Items = new OpenApiSchema { AnyOf = await ReadAllAsync(value.AsArray()) };
                break;
            case "properties":
                var properties = value.AsObject();
                var schemas = await ReadAllAsync(properties.Select(property => property.Value));
                schema.Properties = properties.Select(property => property.Key).Zip(schemas).ToDictionary();
                break;
        }
    }

    private async Task<List<IOpenApiSchema>> ReadAllAsync(IEnumerable<JsonNode?> nodes)
    {
        List<IOpenApiSchema> schemas = [];
        foreach (var node in nodes)
        {
            schemas.Add(await ReadAsync(node!));
        }

        return schemas;
    }

    private async Task<OpenApiSchema> ReadAsync(JsonNode node)
    {
        if (_inner.TryGetValue(node, out var type))
        {
            return await schemaOf(type);
        }

        var schema = new OpenApiSchema();
        await FillAsync(schema, node);
        return schema;
    }
}
