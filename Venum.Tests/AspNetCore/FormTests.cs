using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Venum.Collections;
using Venum.Unions;
using static Venum.Tests.AspNetCore.ProblemTests;

namespace Venum.Tests.AspNetCore;

public class FormTests
{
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
        await using var app = await StartAsync();
        var nested = string.Join('&', form.Split('&').Select(field => "Lamps[0]." + field));
        (await app.SendAsync("POST", $"/{style}/set", form, TestApp.Form)).ShouldBe((200, "Red, Green"));
        (await app.SendAsync("POST", $"/{style}/form", $"{form}&{nested}", TestApp.Form))
            .ShouldBe((200, "Red, Green|Red, Green"));
    }

    [Theory]
    [InlineData("Text=hi&Count=3", "hi|3")]
    [InlineData("Text=&Count=", "-|-1")]
    [InlineData("Other=1", "-|-1")]
    public async Task MVC_binds_an_optional_as_its_value(string form, string bound)
    {
        await using var app = await StartAsync();
        (await app.SendAsync("POST", "/mvc/memo", form, TestApp.Form)).ShouldBe((200, bound));
    }

    [Theory]
    [InlineData("Text=hello", "Text: The field Text must be")]
    [InlineData("Count=x", "Count: The value 'x' is not valid")]
    public async Task MVC_refuses_a_bad_value_of_an_optional(string form, string error)
    {
        await using var app = await StartAsync();
        TestApp.ErrorsOf(await app.SendAsync("POST", "/mvc/memo", form, TestApp.Form)).ShouldHaveSingleItem()
            .ShouldStartWith(error);
    }

    [Fact]
    public async Task A_minimal_API_does_not_drop_the_value_of_an_optional_in_silence()
    {
        await using var app = await StartAsync();
        (await app.SendAsync("POST", "/minimal/memo", "Text=hi", TestApp.Form)).Body.ShouldContain("Make the property nullable");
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

    private static string SetsOf(Room room) => $"{room.Set}|{room.Lamps[0].Set}";

    private static Task<TestApp> StartAsync() => TestApp.StartAsync(services => services.AddVenum().AddController<Forms>(), Map);

    private static void Map(WebApplication app)
    {
        app.MapControllers();
        var routes = app.MapGroup("/minimal").DisableAntiforgery();
        routes.MapPost("/set", ([FromForm] VenumSet<Light> set) => set.ToString());
        routes.MapPost("/form", ([FromForm] Room room) => SetsOf(room));
        routes.MapPost("/memo", ([FromForm] Memo memo) => "");
    }

    public sealed class Memo
    {
        [StringLength(4)]
        public Optional<string> Text { get; set; }

        public Optional<int> Count { get; set; }
    }

    [ApiController]
    [Route("mvc/[action]")]
    public sealed class Forms : ControllerBase
    {
        public ContentResult Set([FromForm] VenumSet<Light> set) => Content(set.ToString());

        public ContentResult Form([FromForm] Room room) => Content(SetsOf(room));

        public ContentResult Memo([FromForm] Memo memo) => Content($"{memo.Text.GetOr("-")}|{memo.Count.GetOr(-1)}");
    }
}
