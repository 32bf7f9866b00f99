using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Venum.Collections;
using Venum.Tests.Json;
using Venum.Tests.Json.Formats;
using Venum.Unions;
using static Venum.Tests.AspNetCore.OpenApiTests;

namespace Venum.Tests.AspNetCore;

/// <summary>What holds for the documents of Microsoft's OpenAPI and of Swashbuckle alike.</summary>
public partial class DocumentTests
{
    private static readonly (string Path, string Good, string Bad)[] Mistakes =
    [
        ("/all", "\"in_transit\"", "\"transit\""),
        ("/all", "\"Red\",\"Green\"", "\"Red\",\"Red\""),
        ("/all", "\"Yes\":", "\"Maybe\":"),
        ("/all", "\"$type\":\"End\"", "\"$type\":\"Link\""),
        ("/all", "\"kind\":\"Cat\",", ""),
        ("/all", "\"$type\":0", "\"$type\":1"),
        ("/all", "\"some\":\"Green\"", "\"some\":1"),
        ("/all", "\"none\":null", "\"none\":true"),
        ("/events", "\"depth\":", "\"deep\":"),
        ("/events", "[\"Red\"]", "[\"Blue\"]"),
        ("/events", "\"id\":7", "\"id\":true"),
        ("/events", "\"noCell\":null", "\"noCell\":1"),
        ("/formats", "\"c\":[3,4]", "\"c\":{}"),
        ("/formats", "\"Empty\"", "\"Circle\""),
        ("/formats", "\"op\":-2", "\"op\":1"),
        ("/formats", "410", "\"Gone\""),
        ("/formats", "whole_number", "WholeNumber"),
        ("/open", "\"$type\":\"New\"", "\"$type\":\"Known\""),
    ];

    public static TheoryData<Documenter> All => Documents.All;

    [Theory]
    [MemberData(nameof(All))]
    public async Task Real_responses_validate_and_wrong_ones_do_not(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(MapResponses);
        var document = await OpenApiDocument.FetchAsync(app.Client);
        foreach (var (path, good, bad) in Mistakes)
        {
            var json = await app.Client.GetStringAsync(path);
            document.AcceptsResponse(path, "get", "200", json).ShouldBeTrue($"{json}\n{document.Schemas.ToJsonString()}");
            document.AcceptsResponse(path, "get", "200", json.Replace(good, bad)).ShouldBeFalse(bad);
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public async Task The_components_are_those_that_are_referred_to(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(MapResponses);
        var document = await OpenApiDocument.FetchAsync(app.Client);
        var used = Reference().Matches(document.Root.ToJsonString()).Select(match => match.Groups[1].Value);

        // A shape occurs only where it may be null, and there its cases are listed.
        document.Schemas.AsObject().Select(component => component.Key).ShouldBe(used.Union(["Shape"]), ignoreOrder: true);
    }

    [Theory]
    [MemberData(nameof(All))]
    public async Task A_venum_in_a_route_a_query_or_a_form_is_its_one_component(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(
            app =>
            {
                app.MapControllers();
                app.MapPost(
                    "/minimal/{route}",
                    (Light route, [FromQuery] Light[] many, VenumSet<Light>? set, [FromForm] Light field) => "");
            },
            services => services.AddController<TextController>());
        var document = await OpenApiDocument.FetchAsync(app.Client);
        foreach (var path in new[] { "/minimal/{route}", "/mvc/{route}" })
        {
            var operation = document.Root["paths"][path]["post"];
            var schemas = operation["parameters"].AsArray().Select(parameter => parameter["schema"]).ToList();
            var form = operation["requestBody"]["content"].AsObject().First().Value["schema"];
            JsonNode[] venums = [schemas[0], schemas[1]["items"], schemas[2]["items"], form["properties"]?["field"]];
            venums.Select(venum => venum?["$ref"]?.ToString())
                .ShouldAllBe(id => id == "#/components/schemas/Light", operation.ToJsonString());
        }

        document.Schemas.AsObject().ShouldHaveSingleItem().Value["enum"].ToJsonString().ShouldBe("""["Red","Amber","Green"]""");
    }

    [Theory]
    [MemberData(nameof(All))]
    public async Task Only_tags_that_are_strings_get_a_discriminator(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(MapResponses);
        var schemas = (await OpenApiDocument.FetchAsync(app.Client)).Schemas.AsObject();
        schemas["Mixed"]["discriminator"]["mapping"]["Text"].ToString().ShouldBe("#/components/schemas/MixedText");
        schemas["Shape"]["discriminator"]["mapping"]["Circle"].ToString().ShouldBe("#/components/schemas/ShapeCircle");
        schemas["Numbered"]["discriminator"].ShouldBeNull();
        schemas.First(schema => schema.Key.Contains("Variant")).Value["properties"]["$type"]["enum"].ToJsonString()
            .ShouldBe("[0,1,2]");
    }

    [Theory]
    [MemberData(nameof(All))]
    public async Task A_record_that_is_named_like_a_case_has_a_component_of_its_own(Documenter documenter)
    {
        await using var app =
            await documenter.StartAsync(app => app.MapGet("/", () => new Clash(Guid.Empty, new(1), Shape.Circle(1), new("a"))));
        var document = await OpenApiDocument.FetchAsync(app.Client);
        document.AcceptsResponse("/", "get", "200", await app.Client.GetStringAsync("/"))
            .ShouldBeTrue(document.Schemas.ToJsonString());
    }

    [Theory]
    [MemberData(nameof(All))]
    public async Task Records_inside_keep_their_nulls_and_derived_types(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(
            app => app.MapGet("/", () => Optional.Some(new Drawer(null, new Tool.Saw(777)))),
            services => services.ConfigureSwaggerGen(options => options.UseOneOfForPolymorphism()));
        var schemas = (await OpenApiDocument.FetchAsync(app.Client)).Schemas.AsObject();
        schemas["Drawer"]["properties"]["light"].ToJsonString().ShouldContain("null");
        schemas.Single(schema => schema.Key.EndsWith("Saw", StringComparison.Ordinal)).Value.ToJsonString()
            .ShouldContain("teeth");
    }

    [Theory]
    [InlineData(Documenter.Microsoft)]
    [InlineData(Documenter.Swashbuckle31)]
    public async Task A_cases_property_keeps_its_limits(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(app => app.MapGet("/", () => ValidationTests.Pay.Cash()));
        var memo = (await OpenApiDocument.FetchAsync(app.Client)).Schemas["PayCash"]["properties"]["memo"];
        memo["maxLength"].ToString().ShouldBe("4");
    }

    [Theory]
    [MemberData(nameof(All))]
    public async Task A_dictionary_of_optionals_may_hold_null(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(app => app.MapGet("/", () => new Shelf()));
        var document = await OpenApiDocument.FetchAsync(app.Client);
        document.AcceptsResponse("/", "get", "200", """{"counts":{"a":null,"b":1},"notes":{"a":null},"homes":{"a":null}}""")
            .ShouldBeTrue(document.Schemas.ToJsonString());
    }

    [Theory]
    [InlineData(Documenter.Microsoft)]
    [InlineData(Documenter.Swashbuckle31)]
    public async Task A_length_on_a_set_or_an_optional_list_counts_items(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(app => app.MapGet("/", () => new Shelf()));
        var shelf = (await OpenApiDocument.FetchAsync(app.Client)).Schemas["Shelf"]["properties"];
        string[] limits = [shelf["lights"]["maxItems"]?.ToString(), shelf["sizes"]["maxItems"]?.ToString()];
        limits.ShouldBe(["2", "3"], shelf.ToJsonString());
    }

    [Theory]
    [MemberData(nameof(All))]
    public async Task A_nullable_union_lists_its_cases(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(MapResponses);
        var parent = (await OpenApiDocument.FetchAsync(app.Client)).Schemas["TreeEventAdded"]["properties"]["parent"];
        parent["discriminator"]["mapping"]["Added"].ToString().ShouldBe("#/components/schemas/TreeEventAdded");
    }

    [Theory]
    [MemberData(nameof(All))]
    public async Task A_venum_with_a_converter_of_the_apps_is_its_names_in_a_route(Documenter documenter)
    {
        await using var app = await documenter.StartAsync(
            app => app.MapGet("/{light}", (Light light) => light),
            services => services.ConfigureHttpJsonOptions(
                options => options.SerializerOptions.Converters.Insert(0, new AsOrdinal())));
        var route = (await OpenApiDocument.FetchAsync(app.Client)).Root["paths"]["/{light}"]["get"]["parameters"][0]["schema"];
        route["enum"].ToJsonString().ShouldBe("""["Red","Amber","Green"]""");
    }

    [GeneratedRegex("#/components/schemas/([^\"]+)")]
    private static partial Regex Reference();

    private static void MapResponses(WebApplication app)
    {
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
        app.MapGet("/open", () => JsonSerializer.Deserialize<Open>("""{"$type":"New","size":true}"""));
    }

    public sealed record CellId(int Number);

    public sealed class Shelf
    {
        public Dictionary<string, Optional<int>> Counts { get; set; }

        public Dictionary<string, Optional<string>> Notes { get; set; }

        public Dictionary<string, Optional<CellId>> Homes { get; set; }

        [MaxLength(2)]
        public VenumSet<Light> Lights { get; set; }

        [MaxLength(3)]
        public Optional<List<int>> Sizes { get; set; }
    }

    public sealed record ShapeCircle(string Label);

    public sealed record Clash(Cell Cell, CellId Id, Shape Shape, ShapeCircle Circle);

    public sealed record Drawer(Light? Light, Tool Tool);

    [JsonDerivedType(typeof(Saw), "saw")]
    public abstract record Tool
    {
        public sealed record Saw(int Teeth) : Tool;
    }

    [DiscriminatedUnion]
    public partial record Open
    {
        partial record Known(int Size);

        [VenumFallback]
        partial record Other(UnknownCase Original);
    }

    private sealed class AsOrdinal : JsonConverter<Light>
    {
        public override Light Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Light.FromOrdinal(reader.GetInt32());

        public override void Write(Utf8JsonWriter writer, Light value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value.Ordinal);
    }

    [ApiController]
    public sealed class TextController : ControllerBase
    {
        [HttpPost("mvc/{route}")]
        public OkResult Post(Light route, [FromQuery] Light[] many, VenumSet<Light>? set, [FromForm] Light field) => Ok();
    }
}
