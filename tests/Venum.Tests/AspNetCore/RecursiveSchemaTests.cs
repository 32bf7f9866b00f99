using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Venum.Unions;

namespace Venum.Tests.AspNetCore;

/// <summary>A type that holds itself has a finite document, which is exact at any depth.</summary>
public partial class RecursiveSchemaTests
{
    [Theory]
    [InlineData("/sum")]
    [InlineData("/add")]
    [InlineData("/inline")]
    [InlineData("/nested")]
    [InlineData("/cat")]
    [InlineData("/kids")]
    public async Task Only_the_real_response_validates(string path)
    {
        var sum = new Sum.Add(Sum.Number(1), Sum.Add(Sum.Number(2), Sum.Add(Sum.Number(3), Sum.Number(777))));
        var cat = Enumerable.Range(0, 4).Aggregate(new Cat(777, default), (kid, age) => new Cat(age, new[] { kid }));
        await using var app = await TestApp.StartAsync(services => services.AddOpenApi(options => options.AddVenum()), app =>
        {
            app.MapOpenApi();
            app.MapGet("/add", () => sum);
            app.MapGet("/sum", Sum () => sum);
            app.MapGet("/inline", () => Inline.Strong([Inline.Emph([Inline.Strong([Inline.Number(777)])])]));
            app.MapGet("/nested", () => new Nested(new List<Nested> { new(new List<Nested> { 777, sum }) }));
            app.MapGet("/kids", () => cat.Kids);
            app.MapGet("/cat", () => cat);
        });
        var document = await OpenApiDocument.FetchAsync(app.Client);
        var json = await app.Client.GetStringAsync(path);
        document.AcceptsResponse(path, "get", "200", json).ShouldBeTrue($"{json}\n{document.Schemas}");
        document.AcceptsResponse(path, "get", "200", json.Replace("777", "true")).ShouldBeFalse($"{json}\n{document.Schemas}");
    }

    [Variant<int, List<Nested>, Sum>(Tagging = Tagging.External)]
    public readonly partial struct Nested;

    public sealed record Cat(int Age, Optional<Cat[]> Kids);

    [DiscriminatedUnion]
    public partial record Sum
    {
        partial record Number(int Value);
        partial record Add(Sum Left, Sum Right);
    }

    [DiscriminatedUnion(Tagging = Tagging.External, Fields = CaseFields.Unwrapped)]
    public partial record Inline
    {
        partial record Number(int Value);
        partial record Emph(Inline[] Parts);
        partial record Strong(Inline[] Parts);
    }
}
