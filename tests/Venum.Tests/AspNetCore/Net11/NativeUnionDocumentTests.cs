using Microsoft.AspNetCore.Builder;
using Venum.Collections;

namespace Venum.Tests.AspNetCore;

public partial class NativeUnionDocumentTests
{
    [Theory]
    [InlineData("/venum", "\"Red\"", "\"Blue\"")]
    [InlineData("/venum", "true", "1")]
    [InlineData("/nullable", "\"Red\"", "\"Blue\"")]
    [InlineData("/later", "\"Red\"", "\"Blue\"")]
    [InlineData("/set", """["Red"]""", """["Blue"]""")]
    [InlineData("/record", """{"shape":{"$type":"Empty"}}""", """{"shape":{"$type":"Full"}}""")]
    [InlineData("/recursive", """{"$type":"Link","next":{"$type":"Link","next":true}}""", """{"$type":"Link","next":{"$type":"No"}}""")]
    public async Task Venums_types_have_their_schemas_inside_a_CSharp_15_union(string path, string good, string bad)
    {
        foreach (var documenter in new[] { Documenter.Microsoft, Documenter.MicrosoftWithConverter, Documenter.Swashbuckle31 })
        {
            await using var app = await documenter.StartAsync(app =>
            {
                app.MapGet("/venum", () => new OfVenum(true));
                app.MapGet("/nullable", () => (OfVenum?)null);
                app.MapGet("/later", () => Light.Red.Instance);
                app.MapGet("/set", () => new OfSet(true));
                app.MapGet("/record", () => new OfRecord(true));
                app.MapGet("/recursive", () => new OfChain(true));
            });
            var document = await OpenApiDocument.FetchAsync(app.Client);
            (document.AcceptsResponse(path, "get", "200", good), document.AcceptsResponse(path, "get", "200", bad))
                .ShouldBe((true, false), $"{documenter}: {document.Schemas.ToJsonString()}");
        }
    }

    public union OfVenum(Light, bool);

    public union OfSet(VenumSet<Light>, bool);

    public union OfRecord(Holder, bool);

    public union OfChain(Chain, bool);

    public sealed record Holder(Shape Shape);

    [DiscriminatedUnion]
    public partial record Chain
    {
        partial record Link(OfChain Next);
    }
}
