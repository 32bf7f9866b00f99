using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Validation;
using Venum.Unions;

namespace Venum.Tests.AspNetCore;

/// <summary>On ASP.NET Core 11 Venum applies the rules itself, so a model must get the same errors inside an optional as alone.</summary>
public class FrameworkRulesTests
{
    public static TheoryData<string> BadForms =>
    [
        """{}""",
        """{"name":""}""",
        """{"name":"too long"}""",
        """{"name":"a","age":200,"code":"too long"}""",
        """{"name":"a","user":"used"}""",
        """{"name":"a","user":"used and too long"}""",
        """{"name":"a","friends":[{"name":"b"},{"name":"too long"}]}""",
        """{"name":"a","contact":{"address":"too long"}}""",
        """{"name":"odd","age":1}""",
        """{"name":"odd","age":200}""",
        """{"name":"late"}""",
    ];

    [Theory]
    [MemberData(nameof(BadForms))]
    public Task The_errors_are_the_frameworks(string body) => ShouldAgreeAsync(body, _ => { });

    [Theory]
    [MemberData(nameof(BadForms))]
    public Task So_are_their_translations(string body) =>
        ShouldAgreeAsync(body, services => services.AddSingleton<IStringLocalizerFactory, Translations>());

    [Fact]
    public void One_property_can_be_validated_without_waiting()
    {
        using var services = ValidationTests.AddValidation(new ServiceCollection()).AddVenum().BuildServiceProvider();
        var options = services.GetRequiredService<IOptions<ValidationOptions>>().Value;
        var context = new ValidateContext { ValidationOptions = options };
        options.TryGetValidatableTypeInfo(typeof(Account), out var model).ShouldBeTrue();
        model.TryFindProperty(nameof(Account.User), options, out var property).ShouldBeTrue();

        property.Validate(new Account("used"), context);

        context.ValidationErrors["User"].ShouldHaveSingleItem().ErrorMessage.ShouldBe("Used, at once.");
    }

    [Theory]
    [InlineData("free", 200)]
    [InlineData("used", 400)]
    public async Task An_asynchronous_rule_is_given_an_optionals_value(string user, int status)
    {
        await using var app = await StartAsync(_ => { });
        (await app.SendAsync("POST", "/account", $$"""{"user":"{{user}}"}""")).Status.ShouldBe(status);
    }

    [Theory]
    [InlineData("5")]
    [InlineData("\"Red\"")]
    public async Task A_CSharp_15_union_of_a_venum_is_bound(string body)
    {
        await using var app = await StartAsync(_ => { });
        (await app.SendAsync("POST", "/choice", body)).ShouldBe((200, body));
    }

    private static async Task ShouldAgreeAsync(string body, Action<IServiceCollection> configure)
    {
        await using var app = await StartAsync(configure);
        var expected = TestApp.ErrorsOf(await app.SendAsync("POST", "/plain", $$"""{"form":{{body}}}"""));
        TestApp.ErrorsOf(await app.SendAsync("POST", "/inside", $$"""{"form":{{body}}}""")).ShouldBe(expected, ignoreOrder: true);
    }

    private static Task<TestApp> StartAsync(Action<IServiceCollection> configure) => TestApp.StartAsync(
        services => configure(ValidationTests.AddValidation(services).AddVenum()),
        app =>
        {
            app.MapPost("/plain", (Plain plain) => "");
            app.MapPost("/inside", (Inside inside) => "");
            app.MapPost("/account", (Account account) => "");
            app.MapPost("/choice", (Choice choice) => choice);
        });

    public sealed record Plain(Form Form);

    public sealed record Inside(Optional<Form> Form);

    public sealed record Account([Unused] Optional<string> User);

    public sealed record Mail([StringLength(4)] string Address);

    public union Contact(Mail, bool);

    public union Choice(Light, bool, int[], decimal);

    [Even]
    public sealed class Form : IAsyncValidatableObject
    {
        [Required, StringLength(4, MinimumLength = 1), Display(Name = "Full name")]
        public string Name { get; set; }

        [Range(0, 120, ErrorMessage = "BadAge"), DisplayName("Years")]
        public int Age { get; set; }

        [MaxLength(4)]
        public string Code { get; set; }

        [Unused, StringLength(4)]
        public string User { get; set; }

        public List<Form> Friends { get; set; }

        public Contact Contact { get; set; }

        public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => [new("This must not be called.")];

        public async IAsyncEnumerable<ValidationResult> ValidateAsync(
            ValidationContext validationContext, [EnumeratorCancellation] CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            if (Name is "late" or "odd")
            {
                yield return new("Too late.", [nameof(Name)]);
                yield return new("Far too late.");
            }
        }
    }

    [AttributeUsage(AttributeTargets.Class)]
    private sealed class EvenAttribute : ValidationAttribute
    {
        public override bool IsValid(object value) => value is not Form { Name: "odd" };
    }

    [AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
    private sealed class UnusedAttribute : AsyncValidationAttribute
    {
        protected override ValidationResult IsValid(object value, ValidationContext validationContext) =>
            value is "used" ? new("Used, at once.") : ValidationResult.Success;

        protected override async Task<ValidationResult> IsValidAsync(
            object value, ValidationContext validationContext, CancellationToken cancellationToken)
        {
            await Task.Yield();
            return value is string text && text.StartsWith("used", StringComparison.Ordinal) ? new("Used.") : ValidationResult.Success;
        }
    }

    /// <summary>Has one text under each kind of key.</summary>
    private sealed class Translations : IStringLocalizerFactory, IStringLocalizer
    {
        private static readonly Dictionary<string, string> Texts = new()
        {
            ["Full name"] = "Nom",
            ["BadAge"] = "{0} de {1} à {2}",
            ["Form_Name_StringLengthAttribute_Error"] = "{0} est trop long",
            ["Form_MaxLengthAttribute_Error"] = "{0} dépasse {1}",
            ["Form_EvenAttribute_Error"] = "{0} est impair",
            ["RequiredAttribute_Error"] = "{0} manque",
        };

        public LocalizedString this[string name] => new(name, Texts.GetValueOrDefault(name, name), !Texts.ContainsKey(name));

        public LocalizedString this[string name, params object[] arguments] => this[name];

        public IStringLocalizer Create(Type resourceSource) => this;

        public IStringLocalizer Create(string baseName, string location) => this;

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => Texts.Keys.Select(name => this[name]);
    }
}
