using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Venum.Collections;

namespace Venum.Tests.AspNetCore;

/// <summary>A refused request says which value is bad, and which would do.</summary>
public class ProblemTests
{
    private const string Reason = "'Blue' is not a name in Light. Accepted names: 'Red', 'Amber', 'Green'.";

    public static TheoryData<string, string> Hosts => new()
    {
        { "minimal", "Production" }, { "minimal", "Development" }, { "mvc", "Production" }, { "mvc", "Development" },
    };

    [Theory]
    [MemberData(nameof(Hosts))]
    public async Task Each_source_names_the_bad_value_and_the_accepted_ones(string style, string environment)
    {
        await using var app = await StartAsync(services => services.AddVenum(), environment);
        (string Key, (int, string) Response)[] refusals =
        [
            ("route", await app.SendAsync("GET", $"/{style}/text/Blue")),
            ("q", await app.SendAsync("GET", $"/{style}/text/Red?q=Blue")),
            ("set", await app.SendAsync("GET", $"/{style}/text/Red?set=Red&set=Blue")),
            ("many", await app.SendAsync("GET", $"/{style}/text/Red?many=Red&many=Blue")),
            ("light", await app.SendAsync("GET", $"/{style}/text/Red", header: "Blue")),
            ("light", await app.SendAsync("POST", $"/{style}/field", "light=Blue", TestApp.Form)),
            ("Lamps[0].Light", await app.SendAsync("POST", $"/{style}/form", "Lamps[0].Light=Blue", TestApp.Form)),
            ("Hours", await app.SendAsync("POST", $"/{style}/form", "Hours[Blue]=1", TestApp.Form)),
            ("Set", await app.SendAsync("POST", $"/{style}/form", "Set[0]=Red&Set[1]=Blue", TestApp.Form)),
            ("$.lamps[0].light", await app.SendAsync("POST", $"/{style}/body", """{"lamps":[{"light":"Blue"}]}""")),
        ];
        foreach (var (key, response) in refusals)
        {
            TestApp.ErrorsOf(response).ShouldContain(error => error.StartsWith($"{key}: {Reason}"), response.ToString());
        }
    }

    [Theory]
    [InlineData("Production")]
    [InlineData("Development")]
    public async Task Other_requests_get_the_answers_that_they_got_before(string environment)
    {
        async Task<List<(int, string)>> AnswersAsync(Action<IServiceCollection> configure)
        {
            await using var app = await StartAsync(configure, environment);
            List<(int Status, string Body)> answers =
            [
                await app.SendAsync("GET", "/minimal/text/Red?count=x"),
                await app.SendAsync("GET", "/minimal/refuse/Red"),
                await app.SendAsync("POST", "/minimal/plain", "[true]"),
                await app.SendAsync("POST", "/minimal/body", "{}", "text/plain"),
                await app.SendAsync("POST", "/minimal/form", "{}"),
            ];

            // The developer's page goes on with a stack trace.
            return answers.ConvertAll(answer => (answer.Status, answer.Body.Split('\n')[0]));
        }

        (await AnswersAsync(services => services.AddVenum())).ShouldBe(await AnswersAsync(_ => { }));
    }

    [Theory]
    [InlineData("/minimal/grouped", "Delivery: The Delivery field is required.")]
    [InlineData("/minimal/grouped?delivery=", "Delivery: '' is not a name in Delivery.")]
    public async Task A_missing_venum_is_named(string url, string error)
    {
        await using var app = await StartAsync(services => services.AddVenum());
        TestApp.ErrorsOf(await app.SendAsync("GET", url)).ShouldHaveSingleItem().ShouldStartWith(error);
    }

    [Fact]
    public async Task A_long_body_is_explained()
    {
        await using var app = await StartAsync(services => services.AddVenum());
        var good = string.Concat(Enumerable.Repeat("""{"light":"Red"},""", 20_000));
        var response = await app.SendAsync("POST", "/minimal/body", $$"""{"lamps":[{{good}}{"light":"Blue"},{{good}}{}]}""");
        TestApp.ErrorsOf(response).ShouldHaveSingleItem().ShouldStartWith($"$.lamps[20000].light: {Reason}");
    }

    [Fact]
    public async Task A_fallback_does_not_hide_the_reason()
    {
        await using var app = await StartAsync(services => services.AddVenum());
        TestApp.ErrorsOf(await app.SendAsync("GET", "/minimal/grouped?delivery=lost")).ShouldHaveSingleItem()
            .ShouldContain("'lost'");
    }

    [Fact]
    public async Task The_apps_problem_details_service_writes_the_answer()
    {
        await using var app = await StartAsync(services => services.AddVenum()
            .AddProblemDetails(
                options => options.CustomizeProblemDetails = problem => problem.ProblemDetails.Instance = "mine"));
        JsonNode.Parse((await app.SendAsync("GET", "/minimal/text/Blue")).Body)["instance"].ToString().ShouldBe("mine");
    }

    private static Task<TestApp> StartAsync(Action<IServiceCollection> configure, string host = "Production") =>
        TestApp.StartAsync(services => configure(services.AddController<RoomsController>()), Map, host);

    private static void Map(WebApplication app)
    {
        app.MapControllers();
        var routes = app.MapGroup("/minimal").DisableAntiforgery();
        routes.MapGet("/text/{route}", (
            Light route,
            [FromQuery(Name = "q")] Light? one,
            VenumSet<Light>? set,
            Light[] many,
            [FromHeader] Light? light,
            int? count) => "");
        routes.MapGet("/grouped", ([AsParameters] Parcel parcel) => "");
        routes.MapGet("/refuse/{light}", (Light light) => Results.BadRequest());
        routes.MapPost("/field", ([FromForm] Light light) => "");
        routes.MapPost("/form", ([FromForm] Room room) => "");
        routes.MapPost("/body", (Room room) => "");
        routes.MapPost("/plain", (int[] numbers) => "");
    }

    public sealed record Parcel(Delivery Delivery);

    public sealed class Lamp
    {
        public Light? Light { get; set; }

        public VenumSet<Light> Set { get; set; }
    }

    public sealed class Room
    {
        public VenumSet<Light> Set { get; set; }

        public VenumMap<Light, int>? Hours { get; set; }

        public List<Lamp> Lamps { get; set; } = [];
    }

    [ApiController]
    [Route("mvc")]
    public sealed class RoomsController : ControllerBase
    {
        [HttpGet("text/{route}")]
        public OkResult Text(
            Light route,
            [FromQuery(Name = "q")] Light? one,
            VenumSet<Light>? set,
            [FromQuery] Light[] many,
            [FromHeader(Name = "light")] Light? light) => Ok();

        [HttpPost("field")]
        public OkResult Field([FromForm] Light light) => Ok();

        [HttpPost("form")]
        public OkResult Form([FromForm] Room room) => Ok();

        [HttpPost("body")]
        public OkResult Body(Room room) => Ok();
    }
}
