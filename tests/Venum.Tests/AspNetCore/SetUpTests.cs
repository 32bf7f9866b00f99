using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Venum.Tests.Json;
using OpenApiDocument = Venum.Tests.Support.OpenApiDocument;

namespace Venum.Tests.AspNetCore;

public partial class SetUpTests
{
    [Fact]
    public async Task Neither_the_order_of_the_calls_nor_their_number_changes_a_document()
    {
        static async Task<string> SchemasAsync(Action<IServiceCollection> configure)
        {
            await using var app = await TestApp.StartAsync(configure, app =>
            {
                app.MapOpenApi();
                app.MapGet("/{light}", (Light light) => Everything.Golden);
            });
            var document = JsonNode.Parse(await app.Client.GetStringAsync("/openapi/second.json"));
            return document["paths"].ToJsonString() + document["components"].ToJsonString();
        }

        var expected = await SchemasAsync(services => services.AddVenum().AddOpenApi().AddOpenApi("second"));
        expected.ShouldContain("ShapeCircle");
        (await SchemasAsync(services => services.AddOpenApi("second").AddVenum().AddVenum())).ShouldBe(expected);
        (await SchemasAsync(services => services.AddVenum().AddOpenApi("second", options => options.AddVenum())))
            .ShouldBe(expected);
    }

    [Fact]
    public async Task The_apps_own_names_for_components_are_used()
    {
        await using var app = await Documenter.Microsoft.StartAsync(
            app => app.MapGet("/", () => Shape.Circle(1)),
            services => services.AddOpenApi(
                options => options.CreateSchemaReferenceId = type => type.Type == typeof(Shape) ? "Figure" : null));
        (await OpenApiDocument.FetchAsync(app.Client)).Schemas["FigureCircle"].ShouldNotBeNull();
    }

    [Fact]
    public async Task A_transformer_of_the_apps_can_add_a_recursive_union()
    {
        await using var app = await Documenter.Microsoft.StartAsync(_ => { }, services => services.AddOpenApi(options =>
            options.AddDocumentTransformer(async (document, context, cancellation) => document.AddComponent<IOpenApiSchema>(
                "Extra", await context.GetOrCreateSchemaAsync(typeof(RecursiveSchemaTests.Sum), null, cancellation)))));
        var schemas = (await OpenApiDocument.FetchAsync(app.Client)).Schemas;
        schemas["Extra"]["oneOf"][1].ToJsonString().ShouldContain("#/components/schemas/SumAdd");
        schemas["SumAdd"]["properties"]["left"]["$ref"].ToString().ShouldBe("#/components/schemas/Sum");
    }

    [Fact]
    public async Task A_type_that_the_app_maps_in_Swashbuckle_keeps_that_schema()
    {
        await using var app = await Documenter.Swashbuckle31.StartAsync(
            app => app.MapGet("/", () => new Lamp(Signal.Go.Instance)),
            services => services.ConfigureSwaggerGen(
                options => options.AddVenum().MapType<Signal>(() => new OpenApiSchema { Title = "mine" })));
        (await OpenApiDocument.FetchAsync(app.Client)).Schemas["Lamp"]["properties"]["signal"]["title"].ToString()
            .ShouldBe("mine");
    }

    [Theory]
    [InlineData("/minimal")]
    [InlineData("/mvc")]
    public async Task A_source_generated_context_needs_no_converter_of_the_apps(string path)
    {
        await using var app = await TestApp.StartAsync(
            services => services.AddVenum().AddController<LampController>()
                .ConfigureHttpJsonOptions(
                    options => options.SerializerOptions.TypeInfoResolverChain.Insert(0, LampContext.Default))
                .Configure<JsonOptions>(
                    options => options.JsonSerializerOptions.TypeInfoResolverChain.Insert(0, LampContext.Default)),
            app =>
            {
                app.MapControllers();
                app.MapPost("/minimal", (Lamp lamp) => lamp);
            });
        (await app.SendAsync("POST", path, """{"signal":"go"}""")).ShouldBe((200, """{"signal":"Go"}"""));
    }

    [Venum]
    public abstract partial record Signal
    {
        public partial record Go;
    }

    public sealed record Lamp(Signal Signal);

    [ApiController]
    public sealed class LampController : ControllerBase
    {
        [HttpPost("mvc")]
        public OkObjectResult Post(Lamp lamp) => Ok(lamp);
    }

    [JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)])]
    [JsonSerializable(typeof(Lamp))]
    private sealed partial class LampContext : JsonSerializerContext;
}
