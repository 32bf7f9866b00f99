using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.AspNetCore;

public partial class ValidationTests
{
    private static readonly string[] Styles = ["minimal", "mvc"];

    /// <summary>A path, a body in which <c>TEXT</c> may have four characters, and the key of the error if it has more.</summary>
    public static TheoryData<string, string, string> Bodies => new()
    {
        { "order", """{"note":"TEXT"}""", "Note" },
        { "order", """{"plain":"TEXT"}""", "Plain" },
        { "order", """{"pay":{"$type":"Card","digits":"TEXT"}}""", "Pay.Digits" },
        { "order", """{"pay":{"$type":"Cash","memo":"TEXT"}}""", "Pay.Memo" },
        { "order", """{"pay":{"$type":"Split","parts":[{"$type":"Card","digits":"TEXT"}]}}""", "Pay.Parts[0].Digits" },
        { "order", """{"pay":{"$type":"Bill","to":{"zip":"TEXT"}}}""", "Pay.To.Zip" },
        { "order", """{"pay":{"$type":"Token","text":"TEXT"}}""", "Pay.Text" },
        { "order", """{"pay":{"$type":"Gift","code":"TEXT","from":"a"}}""", "Pay.Code" },
        { "order", """{"pay":{"$type":"Gift","code":"a","from":"TEXT"}}""", "Pay.From" },
        { "pay", """{"$type":"Gift","code":"TEXT","from":"a"}""", "Code" },
        { "order", """{"pet":{"$type":"Cat","name":"TEXT"}}""", "Pet.Name" },
        { "order", """{"home":{"zip":"TEXT"}}""", "Home.Zip" },
        { "order", """{"homes":[{"zip":"a"},{"zip":"TEXT"}]}""", "Homes[1].Zip" },
        { "order", """{"either":{"$type":1,"value":{"zip":"TEXT"}}}""", "Either.Zip" },
        { "order", """{"outcome":{"$type":"Error","value":{"zip":"TEXT"}}}""", "Outcome.Zip" },
        { "order", """{"byLight":{"Amber":{"zip":"TEXT"}}}""", "ByLight[Amber].Zip" },
        { "pay", """{"$type":"Card","digits":"TEXT"}""", "Digits" },
        { "either", """{"$type":1,"value":{"zip":"TEXT"}}""", "Zip" },
        { "map", """{"Red":{"zip":"TEXT"}}""", "[Red].Zip" },
    };

    [Theory]
    [MemberData(nameof(Bodies))]
    public async Task A_rule_applies_once_wherever_its_value_is(string path, string body, string key)
    {
        await using var app = await StartAsync(services => AddValidation(services.AddVenum()));
        foreach (var style in Styles)
        {
            (await app.SendAsync("POST", $"/{style}/{path}", body.Replace("TEXT", "ab"))).ShouldBe((200, ""), style);
            var errors = TestApp.ErrorsOf(await app.SendAsync("POST", $"/{style}/{path}", body.Replace("TEXT", "abcde")));
            errors.ShouldHaveSingleItem(style).ShouldStartWith($"{key}: The field", customMessage: style);
        }
    }

    [Theory]
    [InlineData("/minimal/list", "[#]")]
    [InlineData("/minimal/named", """{"k":#}""")]
    [InlineData("/mvc/list", "[#]")]
    [InlineData("/mvc/named", """{"k":#}""")]
    public async Task A_body_that_is_a_collection_of_unions_is_validated(string path, string body)
    {
        await using var app = await StartAsync(services => AddValidation(services).AddVenum());
        var response = await app.SendAsync("POST", path, body.Replace("#", """{"$type":"Card","digits":"abcde"}"""));
        TestApp.ErrorsOf(response).ShouldHaveSingleItem().ShouldContain(".Digits: The field");
    }

    [Theory]
    [InlineData("minimal")]
    [InlineData("mvc")]
    public async Task Required_refuses_none_and_a_missing_variant(string style)
    {
        await using var app = await StartAsync(services => AddValidation(services).AddVenum());
        var errors = TestApp.ErrorsOf(await app.SendAsync("POST", $"/{style}/needs", "{}"));
        errors.ShouldBe(["Count: The Count field is required.", "Id: The Id field is required."], ignoreOrder: true);
        (await app.SendAsync("POST", $"/{style}/needs", """{"count":0,"id":{"$type":0,"value":0}}""")).Status.ShouldBe(200);
    }

    [Theory]
    [InlineData("minimal", "a", 200)]
    [InlineData("minimal", "b", 400)]
    [InlineData("mvc", "a", 200)]
    [InlineData("mvc", "b", 400)]
    public async Task Two_optionals_can_be_compared(string style, string again, int status)
    {
        await using var app = await StartAsync(services => AddValidation(services).AddVenum());
        (await app.SendAsync("POST", $"/{style}/twice", $$"""{"word":"a","again":"{{again}}"}""")).Status.ShouldBe(status);
    }

    [Theory]
    [InlineData("minimal", 31)]
    [InlineData("mvc", 15)]
    public async Task A_union_is_validated_as_deep_as_the_serializer_reads(string style, int depth)
    {
        await using var app = await StartAsync(services => AddValidation(services).AddVenum());
        var body = Enumerable.Range(0, depth)
            .Aggregate("""{"$type":"Card","digits":"abcde"}""", (inner, _) => $$"""{"$type":"Split","parts":[{{inner}}]}""");
        TestApp.ErrorsOf(await app.SendAsync("POST", $"/{style}/pay", body)).ShouldHaveSingleItem().ShouldContain("Digits: ");
    }

    [Theory]
    [InlineData("/minimal/home", """{"zip":"abcde"}""")]
    [InlineData("/minimal/pay", """{"$type":"Card","digits":"abcde"}""")]
    public async Task Minimal_APIs_validate_nothing_unless_the_app_asks(string path, string body)
    {
        await using var app = await StartAsync(services => services.AddVenum());
        (await app.SendAsync("POST", path, body)).Status.ShouldBe(200);
    }

    // The framework's generator fails on a second call in one project.
    internal static IServiceCollection AddValidation(IServiceCollection services) => services.AddValidation();

    private static Task<TestApp> StartAsync(Action<IServiceCollection> configure) => TestApp.StartAsync(
        services =>
        {
            configure(services);
            services.AddController<OrdersController>();
        },
        app =>
        {
            app.MapControllers();
            app.MapPost("/minimal/order", (Order order) => "");
            app.MapPost("/minimal/pay", (Pay pay) => "");
            app.MapPost("/minimal/either", (Variant<int, Home> either) => "");
            app.MapPost("/minimal/map", (VenumMap<Light, Home> map) => "");
            app.MapPost("/minimal/list", (List<Pay> pays) => "");
            app.MapPost("/minimal/named", (Dictionary<string, Pay> pays) => "");
            app.MapPost("/minimal/needs", (Needs needs) => "");
            app.MapPost("/minimal/twice", (Twice twice) => "");
            app.MapPost("/minimal/home", (Home home) => "");
        });

    public sealed record Home([StringLength(4)] string Zip);

    public sealed record Needs([Required] Optional<int> Count, [Required] Variant<int, string> Id);

    public sealed class Twice
    {
        public Optional<string> Word { get; set; }

        [Compare(nameof(Word))]
        public Optional<string> Again { get; set; }
    }

    public sealed record Order(
        [StringLength(4)] Optional<string> Note,
        [StringLength(4)] string? Plain,
        Pay? Pay,
        Pet? Pet,
        Optional<Home> Home,
        Optional<List<Home>> Homes,
        Variant<int, Home> Either,
        Result<int, Home>? Outcome,
        VenumMap<Light, Home>? ByLight);

    [DiscriminatedUnion]
    public partial record Pay
    {
        [StringLength(4)]
        public string? Memo { get; init; }

        partial record Card([StringLength(4)] string Digits);
        partial record Cash;
        partial record Gift([property: StringLength(4)] string Code, [StringLength(4)] string From);
        partial record Split(Pay[] Parts);
        partial record Bill(Home To);

        partial record Token(string Text) : IValidatableObject
        {
            public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
                Text.Length > 4 ? [new("The field is too long.", [nameof(Text)])] : [];
        }
    }

    [DiscriminatedUnion]
    public partial record Pet([StringLength(4)] string Name)
    {
        partial record Cat(string Name) : Pet(Name);
    }

    [ApiController]
    [Route("mvc/[action]")]
    public sealed class OrdersController : ControllerBase
    {
        public OkResult Order(Order order) => Ok();

        public OkResult Pay(Pay pay) => Ok();

        public OkResult Either([FromBody] Variant<int, Home> either) => Ok();

        public OkResult Map(VenumMap<Light, Home> map) => Ok();

        public OkResult List(List<Pay> pays) => Ok();

        public OkResult Named(Dictionary<string, Pay> pays) => Ok();

        public OkResult Needs(Needs needs) => Ok();

        public OkResult Twice(Twice twice) => Ok();
    }
}
