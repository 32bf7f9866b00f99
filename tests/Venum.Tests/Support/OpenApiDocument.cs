using System.Text.Json.Nodes;
using global::Json.Schema;

namespace Venum.Tests.Support;

/// <summary>A served OpenAPI document, against which JSON can be validated.</summary>
internal sealed class OpenApiDocument(JsonNode root)
{
    public JsonNode Root => root;

    public JsonNode Schemas => root["components"]["schemas"];

    public static async Task<OpenApiDocument> FetchAsync(HttpClient client)
    {
        using var response = await client.GetAsync("/openapi/v1.json");
        var text = await response.Content.ReadAsStringAsync();
        response.IsSuccessStatusCode.ShouldBeTrue(text);
        return new(JsonNode.Parse(text));
    }

    public bool AcceptsResponse(string path, string method, string status, string json) =>
        ResponseSchema(path, method, status).Evaluate(JsonNode.Parse(json)).IsValid;

    public JsonSchema ResponseSchema(string path, string method, string status)
    {
        var response = root["paths"][path][method]["responses"][status]["content"]["application/json"]["schema"];
        var schema = new JsonObject { ["allOf"] = new JsonArray(response.DeepClone()), ["$defs"] = Schemas.DeepClone() };
        return JsonSchema.FromText(ForValidator(schema).ToJsonString().Replace("#/components/schemas/", "#/$defs/"));
    }

    private static JsonNode ForValidator(JsonNode node) => node switch
    {
        JsonArray items => new JsonArray([.. items.Select(ForValidator)]),
        JsonObject keywords =>
            Adapt(new JsonObject(keywords.Select(entry => KeyValuePair.Create(entry.Key, ForValidator(entry.Value))))),
        _ => node?.DeepClone(),
    };

    private static JsonObject Adapt(JsonObject schema)
    {
        // OpenAPI 3.0 has this keyword in place of the type.
        if (schema["nullable"] is JsonValue && schema["type"] is JsonValue type)
        {
            schema["type"] = new JsonArray(type.ToString(), "null");
        }

        return schema;
    }
}
