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
            ("Set", await app.SendAsync("POST", $"/{style}/form", "Set[0]=Red&Set[1]=Blue", TestApp.Form)),
            ("$.lamps[0].light", await app.SendAsync("POST", $"/{style}/body", """{"lamps":[{"light":"Blue"}]}""")),
        ];
        foreach (var (key, response) in refusals)
        {
            TestApp.ErrorsOf(response).ShouldContain(error => error.StartsWith($"{key}: {Reason}"), response.ToString());
        }
    }

    [Theory]
    [InlineData("minimal", "Set=Red&Set=Green")]
    [InlineData("minimal", "Set[0]=Red&Set[1]=Green")]
    [InlineData("minimal", "set[2]=Green&Set=&SET[0]=red")]
    [InlineData("minimal", "Set[]=Red&Set[]=Green")]
    [InlineData("mvc", "Set=Red&Set=Green")]
    [InlineData("mvc", "Set[0]=Red&Set[1]=Green")]
    [InlineData("mvc", "set[2]=Green&Set=&SET[0]=red")]
    [InlineData("mvc", "Set[]=Red&Set[]=Green")]
    public async Task All_values_of_a_set_in_a_form_bind(string style, string form)
    {
        await using var app = await StartAsync(services => services.AddVenum());
        var nested = string.Join('&', form.Split('&').Select(field => "Lamps[0]." + field));
        (await app.SendAsync("POST", $"/{style}/set", form, TestApp.Form)).ShouldBe((200, "Red, Green"));
        (await app.SendAsync("POST", $"/{style}/form", $"{form}&{nested}", TestApp.Form)).ShouldBe((200, "Red, Green|Red, Green"));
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
        TestApp.ErrorsOf(await app.SendAsync("GET", "/minimal/grouped?delivery=lost")).ShouldHaveSingleItem().ShouldContain("'lost'");
    }

    [Fact]
    public async Task The_apps_problem_details_service_writes_the_answer()
    {
        await using var app = await StartAsync(services => services.AddVenum()
            .AddProblemDetails(options => options.CustomizeProblemDetails = problem => problem.ProblemDetails.Instance = "mine"));
        JsonNode.Parse((await app.SendAsync("GET", "/minimal/text/Blue")).Body)["instance"].ToString().ShouldBe("mine");
    }

    [Fact]
    public async Task A_form_without_its_antiforgery_token_is_still_refused()
    {
        await using var app = await TestApp.StartAsync(services => services.AddVenum().AddAntiforgery(), app =>
        {
            app.UseAntiforgery();
            app.MapPost("/", ([FromForm] Room room) => "taken");
        });
        (await app.SendAsync("POST", "/", "Set=Red&Set=Blue", TestApp.Form)).ShouldBe((400, ""));
    }

    private static Task<TestApp> StartAsync(Action<IServiceCollection> configure, string environment = "Production") => TestApp.StartAsync(
        services => configure(services.AddController<RoomsController>()),
        app =>
        {
            app.MapControllers();
            var routes = app.MapGroup("/minimal").DisableAntiforgery();
            routes.MapGet(
                "/text/{route}",
                (Light route, [FromQuery(Name = "q")] Light? one, VenumSet<Light>? set, Light[] many, [FromHeader] Light? light, int? count) => "");
            routes.MapGet("/grouped", ([AsParameters] Parcel parcel) => "");
            routes.MapGet("/refuse/{light}", (Light light) => Results.BadRequest());
            routes.MapPost("/field", ([FromForm] Light light) => "");
            routes.MapPost("/set", ([FromForm] VenumSet<Light> set) => set.ToString());
            routes.MapPost("/form", ([FromForm] Room room) => room.ToString());
            routes.MapPost("/body", (Room room) => "");
            routes.MapPost("/plain", (int[] numbers) => "");
        },
        environment);

    public sealed record Parcel(Delivery Delivery);

    public sealed class Lamp
    {
        public Light? Light { get; set; }

        public VenumSet<Light> Set { get; set; }
    }

    public sealed class Room
    {
        public VenumSet<Light> Set { get; set; }

        public List<Lamp> Lamps { get; set; } = [];

        public override string ToString() => $"{Set}|{Lamps[0].Set}";
    }

    [ApiController]
    [Route("mvc")]
    public sealed class RoomsController : ControllerBase
    {
        [HttpGet("text/{route}")]
        public OkResult Text(
            Light route, [FromQuery(Name = "q")] Light? one, VenumSet<Light>? set, [FromQuery] Light[] many, [FromHeader(Name = "light")] Light? light) => Ok();

        [HttpPost("field")]
        public OkResult Field([FromForm] Light light) => Ok();

        [HttpPost("set")]
        public ContentResult Set([FromForm] VenumSet<Light> set) => Content(set.ToString());

        [HttpPost("form")]
        public ContentResult Form([FromForm] Room room) => Content(room.ToString());

        [HttpPost("body")]
        public OkResult Body(Room room) => Ok();
    }
}
