using System.Linq.Expressions;
using System.Text;
using Bunit;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Venum.Tests.Others;

[Venum]
public partial record Size(string Label)
{
    public sealed override string ToString() => Label;

    partial record Small() : Size("A small one");
    partial record Large() : Size("A large one");
    partial record Huge() : Size("Large");
    partial record Odd() : Size("Other");
    partial record Rare() : Size("Other");
}

/// <summary>Links and Blazor's inputs send back what <c>ToString</c> gave.</summary>
public class OwnTextTests
{
    [Fact]
    public void The_text_parses() => Size.Parse("A small one").ShouldBe(Size.Small.Instance);

    [Fact]
    public void The_text_parses_as_UTF8() => Size.Parse(Encoding.UTF8.GetBytes("A small one")).ShouldBe(Size.Small.Instance);

    [Fact]
    public void A_name_wins_over_the_text_of_another_constant() => Size.Parse("Large").ShouldBe(Size.Large.Instance);

    [Fact]
    public void A_text_that_two_constants_share_does_not_parse() => Size.TryParse("Other", out _).ShouldBeFalse();

    [Fact]
    public void Interpolation_keeps_the_text() => $"{Size.Huge.Instance}".ShouldBe("Large");

    [Fact]
    public async Task Each_link_leads_to_its_constant()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using var app = builder.Build();
        app.MapGet("/sizes/{size}", (Size size, Size other) => $"{size.Name} {other.Name}").WithName("size");
        await app.StartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        foreach (var size in Size.Values)
        {
            var link = app.Services.GetRequiredService<LinkGenerator>().GetPathByName("size", new { size, other = size });
            (await client.GetStringAsync(app.Urls.Single() + link)).ShouldBe($"{size.Name} {size.Name}");
        }
    }

    [Fact]
    public void A_select_of_Blazor_takes_the_option_that_it_shows()
    {
        using var blazor = new BunitContext();
        var model = Box.Of(Size.Large.Instance);
        var select = Select(blazor, model);

        select.Find("select").Change(select.FindAll("option")[1].GetAttribute("value"));

        model.Value.ShouldBe(Size.Small.Instance);
    }

    [Fact]
    public void A_select_of_Blazor_marks_the_current_option()
    {
        using var blazor = new BunitContext();
        var select = Select(blazor, Box.Of(Size.Large.Instance));
        select.Find("select").GetAttribute("value").ShouldBe(select.FindAll("option")[2].GetAttribute("value"));
    }

    [Fact]
    public void The_empty_option_is_null()
    {
        using var blazor = new BunitContext();
        var model = Box.Of(Size.Large.Instance);
        Select(blazor, model).Find("select").Change("");
        model.Value.ShouldBeNull();
    }

    private static IRenderedComponent<InputSelect<Size>> Select(BunitContext blazor, Box<Size> model)
    {
        Expression<Func<Size>> field = () => model.Value;
        RenderFragment options = tree =>
        {
            foreach (var value in new object[] { "", Size.Small.Instance, Size.Large.Instance })
            {
                tree.OpenElement(0, "option");
                tree.AddAttribute(1, "value", value);
                tree.CloseElement();
            }
        };
        return blazor.Render<InputSelect<Size>>(parameters => parameters
            .Add(input => input.Value, model.Value)
            .Add(input => input.ValueChanged, chosen => model.Value = chosen)
            .Add(input => input.ValueExpression, field)
            .Add(input => input.ChildContent, options));
    }
}
