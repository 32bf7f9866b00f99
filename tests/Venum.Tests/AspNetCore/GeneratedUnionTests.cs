using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Venum.Tests.AspNetCore;

public class GeneratedUnionTests
{
    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 3)]
    [InlineData(3, 4)]
    [InlineData(4, 5)]
    [InlineData(5, 6)]
    public async Task Only_real_responses_validate_against_each_document(int seed, int unions)
    {
        var source = new GeneratedUnions(seed, unions).Write();
        var values = (Array)UserCode.Compile(source).ShouldBeClean().Run();
        foreach (var documenter in Enum.GetValues<Documenter>())
        {
            await using var app = await documenter.StartAsync(app => Map(app, values));
            var schema = (await OpenApiDocument.FetchAsync(app.Client)).ResponseSchema("/", "get", "200");
            foreach (var value in JsonNode.Parse(await app.Client.GetStringAsync("/")).AsArray())
            {
                var json = $"[{value.ToJsonString()}]";
                schema.Evaluate(JsonNode.Parse(json)).IsValid.ShouldBeTrue($"{documenter}: {json}\n{source}");
                schema.Evaluate(JsonNode.Parse(json.Replace("777", "true")))
                    .IsValid.ShouldBeFalse($"{documenter}: {json}\n{source}");
            }
        }
    }

    [Fact]
    public async Task The_work_for_a_dozen_unions_that_all_hold_each_other_grows_with_their_cases()
    {
        const int Cases = 12 * 13;
        var values = (Array)UserCode.Compile(new GeneratedUnions(seed: 6, count: 12).Write()).Run();
        var schemas = 0;
        await using var app = await Documenter.Microsoft.StartAsync(
            app => Map(app, values),
            services => services.AddOpenApi(options => options.AddSchemaTransformer((_, _, _) =>
                ++schemas < 20 * Cases
                    ? Task.CompletedTask
                    : throw new InvalidOperationException("Too many schemas are built."))));
        (await OpenApiDocument.FetchAsync(app.Client)).Schemas.AsObject().Count.ShouldBeGreaterThan(Cases);
    }

    private static void Map(WebApplication app, Array values) =>
        app.MapGet("/", () => Results.Ok(values)).Produces(StatusCodes.Status200OK, values.GetType());
}
