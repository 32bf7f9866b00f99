using System.Text.Json.Nodes;
using global::Json.Schema;

namespace Venum.Tests.Support;

/// <summary>A served OpenAPI document, against which JSON can be validated.</summary>
internal sealed class OpenApiDocument(JsonNode root)
{
    public JsonNode Root => root;

    public JsonNode Schemas => root["components"]["schemas"];

    public static async Task<OpenApiDocument> FetchAsync(HttpClient client) => new(JsonNode.Parse(await client.GetStringAsync("/openapi/v1.json")));

    public bool AcceptsResponse(string path, string method, string status, string json)
    {
        var schema = new JsonObject
        {
            ["allOf"] = new JsonArray(root["paths"][path][method]["responses"][status]["content"]["application/json"]["schema"].DeepClone()),
            ["$defs"] = Schemas.DeepClone(),
        };
        return JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/")).Evaluate(JsonNode.Parse(json)).IsValid;
    }
}
