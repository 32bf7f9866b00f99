using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Venum.Collections;
using Venum.Tests.Json;
using Venum.Tests.Json.Formats;
using Venum.Unions;

namespace Venum.Tests.AspNetCore;

public partial class OpenApiTests
{
    private static readonly (string Path, string Good, string Bad)[] Mistakes =
    [
        ("/all", "\"in_transit\"", "\"lost\""),
        ("/all", "\"Red\",\"Green\"", "\"Red\",\"Red\""),
        ("/all", "\"Yes\":", "\"Maybe\":"),
        ("/all", "\"$type\":\"End\"", "\"$type\":\"Link\""),
        ("/all", "\"kind\":\"Cat\",", ""),
        ("/all", "\"$type\":0", "\"$type\":1"),
        ("/all", "\"some\":\"Green\"", "\"some\":1"),
        ("/events", "\"item\":\"pen\"", "\"item\":1"),
        ("/events", "\"depth\":", "\"deep\":"),
        ("/events", "[\"Red\"]", "[\"Blue\"]"),
        ("/events", "\"id\":7", "\"id\":true"),
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Real_responses_validate_and_wrong_ones_do_not(bool converterInOptions)
    {
        await using var app = await StartAsync(converterInOptions);
        var document = await OpenApiDocument.FetchAsync(app.Client);
        foreach (var (path, good, bad) in Mistakes)
        {
            var json = await app.Client.GetStringAsync(path);
            document.AcceptsResponse(path, "get", "200", json).ShouldBeTrue($"{json}\n{document.Schemas}");
            document.AcceptsResponse(path, "get", "200", json.Replace(good, bad)).ShouldBeFalse(bad);
        }

        var referredTo = Reference().Matches(document.Root.ToJsonString()).Select(match => match.Groups[1].Value);
        referredTo.ShouldAllBe(id => document.Schemas[id] != null);
    }

    [Theory]
    [InlineData("\"c\":[3,4]", "\"c\":{}")]
    [InlineData("\"Empty\"", "\"Circle\"")]
    [InlineData("\"op\":-2", "\"op\":1")]
    [InlineData("\"map\":{}", "\"map\":{\"Blue\":1}")]
    [InlineData("410", "\"Gone\"")]
    [InlineData("whole_number", "WholeNumber")]
    public async Task So_do_those_in_formats_that_others_define(string good, string bad)
    {
        await using var app = await StartAsync(converterInOptions: false);
        var document = await OpenApiDocument.FetchAsync(app.Client);
        var json = await app.Client.GetStringAsync("/formats");
        document.AcceptsResponse("/formats", "get", "200", json).ShouldBeTrue($"{json}\n{document.Schemas}");
        document.AcceptsResponse("/formats", "get", "200", json.Replace(good, bad)).ShouldBeFalse(json);
    }

    [Fact]
    public async Task A_route_takes_a_key_and_a_case_is_returned_with_its_tag()
    {
        await using var app = await StartAsync(converterInOptions: false);
        (await app.Client.GetStringAsync("/replies/410")).ShouldBe("""{"Circle":410}""");
    }

    [Fact]
    public async Task Schemas_are_exact()
    {
        await using var app = await StartAsync(converterInOptions: false);
        var document = await OpenApiDocument.FetchAsync(app.Client);
        static void Same(JsonNode actual, string expected)
        {
            (actual as JsonObject)?.Remove("description");
            JsonNode.DeepEquals(actual, JsonNode.Parse(expected)).ShouldBeTrue(actual?.ToJsonString());
        }

        Same(document.Schemas["Light"], """{"type":"string","enum":["Red","Amber","Green"]}""");
        Same(
            document.Schemas["Everything"]["properties"]["set"],
            """{"type":"array","uniqueItems":true,"items":{"$ref":"#/components/schemas/Light"}}""");
        Same(document.Schemas["CartEvent"], """
            {
              "type": "object", "required": ["$type"], "oneOf": [{"$ref":"#/components/schemas/CartEventAdded"}],
              "discriminator": {"propertyName":"$type","mapping":{"Added":"#/components/schemas/CartEventAdded"}}
            }
            """);
        document.Schemas["TreeEventAdded"]["properties"].AsObject().Select(property => property.Key)
            .ShouldBe(["$type", "depth", "parent"], ignoreOrder: true);
        Same(document.Schemas["Keyed"]["allOf"][0]["anyOf"][0], """{"$ref":"#/components/schemas/KeyedCircle"}""");
        Same(document.Schemas["Mixed"]["discriminator"]["mapping"]["Text"], "\"#/components/schemas/MixedText\"");

        var parameters = document.Root["paths"]["/lights/{light}"]["get"]["parameters"];
        Same(parameters[0]["schema"], document.Schemas["Light"].ToJsonString());
        parameters[1]["schema"]["uniqueItems"].GetValue<bool>().ShouldBeTrue();
    }

    [GeneratedRegex("#/components/schemas/([^\"]+)")]
    private static partial Regex Reference();

    private static Task<TestApp> StartAsync(bool converterInOptions) => TestApp.StartAsync(
        services => services.AddOpenApi(options => options.AddVenum()).ConfigureHttpJsonOptions(options =>
        {
            if (converterInOptions)
            {
                options.SerializerOptions.Converters.Add(new VenumJsonConverter());
            }
        }),
        app =>
        {
            app.MapOpenApi();
            app.MapGet("/all", () => Everything.Golden);
            app.MapGet("/events", () => new Events(
                CartEvent.Added("pen"), TreeEvent.Added(1, TreeEvent.Added(0, null)), [Light.Red.Instance], null, null, null, 7));
            app.MapGet("/formats", () => new Foreign(
                Beside.Box(3, 4),
                Keyed.Label("a", Keyed.Empty()),
                Numbered.Stop(),
                Reply.Gone.Instance,
                5,
                ImmutableVenumMap<Light, int>.Empty));
            app.MapGet("/replies/{reply}", (Reply reply) => Keyed.Circle(reply.Code));
            app.MapGet("/lights/{light}", (Light light, VenumSet<Light>? others) => light);
        });

    public sealed record Foreign(
        Beside Beside, Keyed Keyed, Numbered Numbered, Reply Reply, KeyedCell Cell, ImmutableVenumMap<Light, int> Map);

    public sealed record Events(
        CartEvent Cart,
        TreeEvent Tree,
        List<Light> Lights,
        Light? NoLight,
        VenumSet<Light>? NoSet,
        Cell? NoCell,
        [property: JsonConverter(typeof(UntaggedVariantJsonConverter))] Variant<string, int> Id);

    [DiscriminatedUnion]
    public partial record CartEvent
    {
        partial record Added(string Item);
    }

    [DiscriminatedUnion]
    public partial record TreeEvent
    {
        partial record Added(int Depth, TreeEvent? Parent);
    }
}
