using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace Venum.OpenApi;

/// <summary>Turns an <see cref="Outline"/> into OpenAPI's model of a schema.</summary>
/// <param name="inner">The schema for each of its stand-ins.</param>
internal sealed class SchemaReader(IReadOnlyDictionary<JsonNode, IOpenApiSchema> inner)
{
    private const JsonSchemaType Structured = JsonSchemaType.Object | JsonSchemaType.Array;

    public OpenApiSchema Fill(OpenApiSchema schema, JsonNode node)
    {
        if (inner.TryGetValue(node, out var only))
        {
            schema.AllOf = [only];
            return schema;
        }

        foreach (var (keyword, value) in node as JsonObject ?? [])
        {
            if (value is not null && !TrySetValue(schema, keyword, value))
            {
                SetSchemas(schema, keyword, value);
            }
        }

        FoldNull(schema);
        CountItems(schema);
        return schema;
    }

    // The library applied [MaxLength] and its like before it could know that this is a list.
    private static void CountItems(OpenApiSchema schema)
    {
        var value = schema.AnyOf is [OpenApiSchema { Type: JsonSchemaType.Null }, OpenApiSchema other] ? other : schema;
        if (value.Type?.HasFlag(JsonSchemaType.Array) == true)
        {
            (schema.MinItems, schema.MinLength) = (schema.MinItems ?? schema.MinLength, null);
            (schema.MaxItems, schema.MaxLength) = (schema.MaxItems ?? schema.MaxLength, null);
        }
    }

    // Of a choice between null and a string or a number, a client's generator would make a class.
    private static void FoldNull(OpenApiSchema schema)
    {
        if (schema.AnyOf is [OpenApiSchema { Type: JsonSchemaType.Null }, OpenApiSchema { Type: { } type, Enum: null } simple]
            && (type & Structured) == 0)
        {
            schema.AnyOf = null;
            schema.Type = type | JsonSchemaType.Null;
            schema.Format ??= simple.Format;
            schema.Pattern ??= simple.Pattern;
            schema.Description ??= simple.Description;
            (schema.MinLength, schema.MaxLength) = (schema.MinLength ?? simple.MinLength, schema.MaxLength ?? simple.MaxLength);
            (schema.Minimum, schema.Maximum) = (schema.Minimum ?? simple.Minimum, schema.Maximum ?? simple.Maximum);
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

    private void SetSchemas(OpenApiSchema schema, string keyword, JsonNode value)
    {
        switch (keyword)
        {
            case "items":
                schema.Items = Read(value);
                break;
            case "additionalProperties":
                schema.AdditionalProperties = Read(value);
                break;
            case "not":
                schema.Not = Read(value);
                break;
            case "anyOf":
                schema.AnyOf = [.. value.AsArray().Select(Read)];
                break;
            case "prefixItems":
                // The model has no tuples.
                schema.Items = new OpenApiSchema { AnyOf = [.. value.AsArray().Select(Read)] };
                break;
            case "properties":
                schema.Properties = value.AsObject().ToDictionary(property => property.Key, property => Read(property.Value));
                break;
        }
    }

    private IOpenApiSchema Read(JsonNode? node) => inner.GetValueOrDefault(node!) ?? Fill(new OpenApiSchema(), node!);
}
