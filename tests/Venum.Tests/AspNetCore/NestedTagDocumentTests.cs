using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Venum.Tests.Json.Formats;

namespace Venum.Tests.AspNetCore;

public class NestedTagDocumentTests
{
    [Theory]
    [InlineData("/wire", """{"type":"ping"}""", true)]
    [InlineData("/wire", """{"type":"request","command":"open","file":"a"}""", true)]
    [InlineData("/wire", """{"type":"request","command":"new"}""", true)]
    [InlineData("/wire", """{"type":"event","time":3}""", true)]
    [InlineData("/wire", """{"type":"event","event":"log","level":1,"text":"a"}""", true)]
    [InlineData("/wire", """{"type":"event","event":"log","level":2}""", true)]
    [InlineData("/wire", """{"type":"request","file":"a"}""", false)]
    [InlineData("/wire", """{"type":"event","event":"open","handle":true}""", false)]
    [InlineData("/rpc", """{"id":1}""", true)]
    [InlineData("/rpc", """{"method":"Call","id":1}""", true)]
    [InlineData("/rpc", """{"method":"New","id":1}""", false)]
    public async Task Each_document_accepts_what_is_read_and_written(string path, string json, bool isValid)
    {
        var type = path == "/wire" ? typeof(Wire) : typeof(Rpc);
        var written = isValid ? JsonSerializer.Serialize(JsonSerializer.Deserialize(json, type, Web), Web) : json;
        foreach (var documenter in Enum.GetValues<Documenter>())
        {
            var schema = (await DocumentAsync(documenter)).ResponseSchema(path, "get", "200");
            schema.Evaluate(JsonNode.Parse(written)).IsValid.ShouldBe(isValid, $"{documenter}: {written}");
        }
    }

    [Fact]
    public async Task Each_level_has_its_discriminator_unless_a_case_omits_its_tag()
    {
        foreach (var documenter in Enum.GetValues<Documenter>())
        {
            var schemas = (await DocumentAsync(documenter)).Schemas;
            string[] names = ["Wire", "WireRequest", "WireEvent", "Rpc"];
            names.Select(name => (string)schemas[name]["discriminator"]?["propertyName"]).ShouldBe(["type", "command", null, null]);
            ((string)schemas["Wire"]["discriminator"]["mapping"]["request"]).ShouldBe("#/components/schemas/WireRequest");
        }
    }

    private static JsonSerializerOptions Web => JsonSerializerOptions.Web;

    private static async Task<OpenApiDocument> DocumentAsync(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(app =>
        {
            app.MapGet("/wire", () => Wire.Ping());
            app.MapGet("/rpc", () => Rpc.Answer(1));
        });
        return await OpenApiDocument.FetchAsync(app.Client);
    }
}
