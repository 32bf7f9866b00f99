using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Venum.Unions;

namespace Venum.Tests.AspNetCore;

/// <summary>MVC binds an optional from the source, and by the rules, that its value would have.</summary>
public class OptionalBindingTests
{
    [Theory]
    [InlineData("Red", "Red")]
    [InlineData(null, "-")]
    public async Task A_header_is_not_read_from_the_query(string? header, string bound)
    {
        await using var app = await StartAsync();
        (await app.SendAsync("GET", "/header?light=Green&sent=Green", header: header)).ShouldBe((200, $"{bound}|{bound}"));
    }

    [Theory]
    [InlineData("/some?name=a&isAdmin=true", "a|False")]
    [InlineData("/some?account.name=a&account.isAdmin=true", "a|False")]
    [InlineData("/some?other=1", "-")]
    [InlineData("/numbers?numbers=1&numbers=2", "1,2")]
    [InlineData("/numbers?other=1", "-")]
    [InlineData("/numbers", "-")]
    [InlineData("/text?kept=&dropped=", "|-")]
    public async Task A_query_binds_just_what_it_has_and_may_set(string url, string bound)
    {
        await using var app = await StartAsync();
        (await app.SendAsync("GET", url)).ShouldBe((200, bound));
    }

    [Theory]
    [InlineData("file", "a.txt|-|-")]
    [InlineData("Photo", "-|a.txt|-")]
    [InlineData("files", "-|-|a.txt")]
    public async Task An_upload_arrives(string field, string bound)
    {
        await using var app = await StartAsync();
        using var form = new MultipartFormDataContent { { new StringContent("text"), field, "a.txt" } };
        using var response = await app.Client.PostAsync("/upload", form);
        (await response.Content.ReadAsStringAsync()).ShouldBe(bound);
    }

    [Theory]
    [InlineData("/link?kept=a", "/Text?kept=a")]
    [InlineData("/link", "/Text")]
    public async Task A_link_holds_the_value_and_nothing_for_none(string url, string link)
    {
        await using var app = await StartAsync();
        (await app.SendAsync("GET", url)).ShouldBe((200, $"{link} {link} https://shop{link} https://shop{link}"));
    }

    private static Task<TestApp> StartAsync() =>
        TestApp.StartAsync(services => services.AddVenum().AddController<Optionals>(), app => app.MapControllers());

    public sealed class Account
    {
        public string Name { get; set; }

        public bool IsAdmin { get; set; }
    }

    public sealed class Profile
    {
        public Optional<IFormFile> Photo { get; set; }
    }

    public sealed class Texts
    {
        [DisplayFormat(ConvertEmptyStringToNull = false)]
        public Optional<string> Kept { get; set; }

        public Optional<string> Dropped { get; set; }
    }

    [ApiController]
    [Route("[action]")]
    public sealed class Optionals : ControllerBase
    {
        public ContentResult Header([FromHeader] Optional<Light> light, [FromHeader(Name = "light")] Optional<string> sent) =>
            Content($"{light.Map(found => found.Name).GetOr("-")}|{sent.GetOr("-")}");

        public ContentResult Some([FromQuery, Bind("Name")] Optional<Account> account) =>
            Content(account.Map(found => $"{found.Name}|{found.IsAdmin}").GetOr("-"));

        public ContentResult Numbers([FromQuery] Optional<int[]> numbers) =>
            Content(numbers.Map(found => string.Join(',', found)).GetOr("-"));

        public ContentResult Text([FromQuery] Texts texts) => Content($"{texts.Kept.GetOr("-")}|{texts.Dropped.GetOr("-")}");

        public ContentResult Link([FromQuery] Optional<string> kept, [FromServices] LinkGenerator links) => Content(string.Join(
            ' ',
            Url.Action("Text", new { kept }),
            links.GetPathByAction("Text", "Optionals", new { kept }),
            links.GetUriByAction("Text", "Optionals", new { kept }, "https", new("shop")),
            links.GetUriByAction(HttpContext, "Text", values: new { kept }, scheme: "https", host: new("shop"))));

        public ContentResult Upload(
            [FromForm] Optional<IFormFile> file, [FromForm] Profile profile, Optional<IFormFile[]> files) =>
            Content($"{NameOf(file)}|{NameOf(profile.Photo)}|{NameOf(files.Map(found => found[0]))}");

        private static string NameOf(Optional<IFormFile> file) => file.Map(found => found.FileName).GetOr("-");
    }
}
