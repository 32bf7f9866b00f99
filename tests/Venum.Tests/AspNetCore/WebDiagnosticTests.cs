using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Venum.Tests.AspNetCore;

/// <summary>
/// The framework's generators need a newer compiler, so their output is stood in for. .ci/web-aot runs the real ones.
/// </summary>
public class WebDiagnosticTests
{
    private const string Delegates = "file class Generated { global::Light? a; global::Based? b; global::Parsed? c; }";
    private const string MalformedDelegates = "file class Generated { object type = typeof(); }";
    private const string Chain = "TypeInfoResolverChain.Add(Context.Default)";

    [Theory]
    [InlineData("""app.MapGet("/", (Light light) => "");""")]
    [InlineData("""app.MapGet("/", (Light[] light) => "");""")]
    [InlineData("""app.MapPost("/{Light:alpha}", (Light? light) => "");""")]
    [InlineData("""app.MapPost("/", ([FromHeader] Light light) => "");""")]
    [InlineData("""app.MapGet("/", ([AsParameters] Filter filter) => "");""")]
    [InlineData("""app.MapDelete("/", Handle); static void Handle(Light light) { }""")]
    public async Task A_venum_that_would_not_bind_is_reported_at_its_parameter(string statement)
    {
        var found = (await AnalyzeAsync(statement, Delegates)).ShouldHaveSingleItem();
        (found.Id, found.Location.SourceTree.GetText().ToString(found.Location.SourceSpan)).ShouldBe(("VENUM410", "light"));
    }

    [Theory]
    [InlineData("""app.MapGet("/", (Light light) => light.Name);""", null)]
    [InlineData("""app.MapGet("/", (Based based, Parsed parsed) => "");""", Delegates)]
    [InlineData("""app.MapPost("/{lights}", (Light light) => "");""", Delegates)]
    [InlineData("""app.MapGet("/", ([FromBody] Light light) => "");""", Delegates)]
    [InlineData("""app.MapGet("/", Light () => Light.Red.Instance);""", MalformedDelegates)]
    [InlineData("""app.MapGet("/", () => Results.Ok(Light.Red.Instance));""", MalformedDelegates)]
    public async Task A_handler_that_works_is_not_reported(string statement, string? generated) =>
        (await AnalyzeAsync(statement, generated)).ShouldBeEmpty();

    [Fact]
    public async Task A_return_type_that_the_generator_cannot_infer_is_named()
    {
        var found = await AnalyzeAsync("""app.MapGet("/", () => TypedResults.Ok(Light.Red.Instance));""", MalformedDelegates);
        found.ShouldHaveSingleItem().Id.ShouldBe("VENUM411");
        UserCode.Message(found[0]).ShouldContain("'Ok<Light> (...) => ...'");
    }

    [Theory]
    [InlineData($"services.AddVenum().ConfigureHttpJsonOptions(o => o.SerializerOptions.{Chain});", null)]
    [InlineData($"services.AddVenum().AddControllers().AddJsonOptions(o => o.JsonSerializerOptions.{Chain});", null)]
    [InlineData($"services.AddOpenApi(o => o.AddVenum()).ConfigureHttpJsonOptions(o => o.SerializerOptions.{Chain});", "Error")]
    [InlineData($"services.AddVenum().ConfigureHttpJsonOptions(o => {{ var j = o.SerializerOptions; j.{Chain}; }});", "Info")]
    [InlineData("services.AddVenum(); _ = new JsonSerializerOptions { TypeInfoResolver = Context.Default };", "Error")]
    public async Task AddVenum_gives_the_converter_to_the_apps_options_alone(string statement, string? severity) =>
        (await AnalyzeAsync(statement, generated: null)).Select(found => $"{found.Id} {found.Severity}")
            .ShouldBe(severity is null ? [] : [$"VENUM301 {severity}"]);

    private static async Task<List<Diagnostic>> AnalyzeAsync(string statement, string generated)
    {
        var source = $$"""
            using System;
            using System.Text.Json;
            using System.Text.Json.Serialization;
            using Microsoft.AspNetCore.Builder;
            using Microsoft.AspNetCore.Http;
            using Microsoft.AspNetCore.Mvc;
            using Microsoft.Extensions.DependencyInjection;
            using Venum;

            class App { void Map(WebApplication app, IServiceCollection services) { {{statement}} } }
            record Filter(Light light);
            [Venum] abstract partial record Light { partial record Red; }
            [Venum] partial record Based : Venum<Based> { partial record Red; }
            [Venum] partial record Parsed : IParsable<Parsed> { partial record Red; }

            [JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)]), JsonSerializable(typeof(Light))]
            abstract class Context() : JsonSerializerContext(null) { public static Context Default => null!; }
            """;
        var compilation = new UserCode([source], isComplete: true).Compilation;
        compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).ShouldBeEmpty();
        if (generated is not null)
        {
            var tree = CSharpSyntaxTree.ParseText(generated, UserCode.ParseOptions, "GeneratedRouteBuilderExtensions.g.cs");
            compilation = compilation.AddSyntaxTrees(tree);
        }

        return [.. await compilation.WithAnalyzers(RoslynParts.Analyzers).GetAnalyzerDiagnosticsAsync()];
    }
}
