using System.ComponentModel.DataAnnotations;
using System.Runtime.Serialization;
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
    public async Task MVC_binds_an_immutable_map()
    {
        await using var app = await StartAsync();
        (await app.SendAsync("POST", "/mvc/stock", "Counts[Green]=2&Counts[red]=1", TestApp.Form)).ShouldBe((200, "{Red: 1, Green: 2}"));
    }

    [Fact]
    public async Task MVC_refuses_a_variant_that_is_not_its_JSON()
    {
        await using var app = await StartAsync();
        TestApp.ErrorsOf(await app.SendAsync("POST", "/mvc/ticket", "Id=1", TestApp.Form))
            .ShouldBe(["Id: The input was not valid."]);
    }

    [Theory]
    [InlineData("stock", "Stock.Counts")]
    [InlineData("ticket", "Ticket.Id")]
    [InlineData("bills", "Bill.Pay")]
    public async Task A_minimal_API_names_the_property_for_which_it_would_drop_a_model(string path, string property)
    {
        await using var app = await StartAsync();
        (await app.SendAsync("POST", "/minimal/" + path, "Name=a", TestApp.Form)).Body.ShouldContain($"cannot fill {property} from");
    }

    [Fact]
    public async Task A_minimal_API_binds_a_model_whose_variant_is_ignored()
    {
        await using var app = await StartAsync();
        (await app.SendAsync("POST", "/minimal/draft", "Name=a", TestApp.Form)).ShouldBe((200, "a"));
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
        routes.MapPost("/stock", ([FromForm] Stock stock) => "");
        routes.MapPost("/ticket", ([FromForm] Ticket ticket) => "");
        routes.MapPost("/bills", ([FromForm] Bills bills) => "");
        routes.MapPost("/draft", ([FromForm] Draft draft) => draft.Name);
    }

    public sealed class Memo
    {
        [StringLength(4)]
        public Optional<string> Text { get; set; }

        public Optional<int> Count { get; set; }
    }

    public sealed record Stock(ImmutableVenumMap<Light, int> Counts);

    public sealed record Ticket(Variant<int, string> Id);

    public sealed record Bill(ValidationTests.Pay Pay);

    public sealed record Bills(string Name, List<Bill> Items);

    public sealed class Draft
    {
        public string Name { get; set; }

        [IgnoreDataMember]
        public Variant<int, string> Id { get; set; }
    }

    [ApiController]
    [Route("mvc/[action]")]
    public sealed class Forms : ControllerBase
    {
        public ContentResult Set([FromForm] VenumSet<Light> set) => Content(set.ToString());

        public ContentResult Form([FromForm] Room room) => Content(SetsOf(room));

        public ContentResult Stock([FromForm] Stock stock) => Content(stock.Counts.ToString());

        public OkResult Ticket([FromForm] Ticket ticket) => Ok();

        public ContentResult Memo([FromForm] Memo memo) => Content($"{memo.Text.GetOr("-")}|{memo.Count.GetOr(-1)}");
    }
}
