using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Venum.Collections;
using Venum.Tests.Json;

namespace Venum.Tests.AspNetCore;

public class BindingTests
{
    [Theory]
    [InlineData("minimal")]
    [InlineData("mvc")]
    public async Task Values_bind_with_no_set_up_and_bad_ones_give_400(string style)
    {
        await using var app = await StartAsync(_ => { });
        (await app.SendAsync("GET", $"/{style}/red?set=Green,amber", header: "GREEN")).ShouldBe((200, "Red|Amber, Green|Green"));
        (await app.SendAsync("POST", $"/{style}/form", "light=amber", TestApp.Form)).ShouldBe((200, "Amber"));
        var body = JsonSerializer.Serialize(Everything.Golden);
        (await app.SendAsync("POST", $"/{style}/body", body)).ShouldBe((200, "text"));

        (int, string)[] bad =
        [
            await app.SendAsync("GET", $"/{style}/blue?set=Red", header: "Red"),
            await app.SendAsync("GET", $"/{style}/0?set=Red", header: "Red"),
            await app.SendAsync("GET", $"/{style}/red?set=Red,Blue", header: "Red"),
            await app.SendAsync("GET", $"/{style}/red?set=Red", header: "Blue"),
            await app.SendAsync("POST", $"/{style}/form", "light=blue", TestApp.Form),
            await app.SendAsync("POST", $"/{style}/body", body.Replace("Circle", "Oval")),
            await app.SendAsync("POST", $"/{style}/body", body.Replace("\"kind\":\"Cat\",", "")),
        ];
        bad.ShouldAllBe(response => response.Item1 == 400);
    }

    [Theory]
    [InlineData("minimal")]
    [InlineData("mvc")]
    public async Task A_set_binds_from_a_repeated_key(string style)
    {
        await using var app = await StartAsync(options => options.AddVenum());
        (await app.SendAsync("GET", $"/{style}/red?set=Green&set=Red", header: "Red")).ShouldBe((200, "Red|Red, Green|Red"));
        (await app.SendAsync("GET", $"/{style}/red?set=Green&set=Blue", header: "Red")).Status.ShouldBe(400);
    }

    [Fact]
    public void Configuration_binds_and_a_bad_name_is_a_clear_error()
    {
        static Settings Bind(string light) => new ConfigurationBuilder()
            .AddInMemoryCollection([new("Light", light), new("Set", "red, green")]).Build().Get<Settings>();

        Bind("amber").ShouldBe(new Settings(Light.Amber.Instance, [Light.Red.Instance, Light.Green.Instance]));
        Should.Throw<InvalidOperationException>(() => Bind("Blue"))
            .InnerException.Message.ShouldStartWith("'Blue' is not a name in Light.");
    }

    private static Task<TestApp> StartAsync(Action<MvcOptions> configure) => TestApp.StartAsync(
        services => services.AddControllers(configure).AddApplicationPart(typeof(LightsController).Assembly),
        app =>
        {
            app.MapControllers();
            app.MapGet("/minimal/{route}", (Light route, VenumSet<Light> set, [FromHeader] Light light) =>
                $"{route}|{set}|{light}");
            app.MapPost("/minimal/form", ([FromForm] Light light) => light.Name).DisableAntiforgery();
            app.MapPost("/minimal/body", (Everything body) => body.Named.ToString());
        });

    public sealed record Settings(Light Light, VenumSet<Light> Set);
}

[ApiController]
[Route("mvc")]
public sealed class LightsController : ControllerBase
{
    [HttpGet("{route}")]
    public ContentResult Get(Light route, VenumSet<Light> set, [FromHeader] Light light) => Content($"{route}|{set}|{light}");

    [HttpPost("form")]
    public ContentResult Form([FromForm] Light light) => Content(light.Name);

    [HttpPost("body")]
    public ContentResult Body(Everything body) => Content(body.Named.ToString());
}
