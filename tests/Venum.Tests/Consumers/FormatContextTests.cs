using Venum.Tests.Json.Formats;

namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class FormatContextTests
{
    private static readonly List<Combination> Formats =
    [
        .. Combination.All.Where(format => format.Fallback == "Keeps").Reverse()
            .DistinctBy(format => (format.Tagging, format.Fields, format.Levels)),
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_context_writes_and_reads_each_format_as_reflection_does(bool isInAnotherProject)
    {
        var models = $"using Venum;\n{Combination.Shared}{string.Concat(Formats.Select(format => format.Source))}";
        using var library = new ConsumerProject("Venum.Core", models, "<PropertyGroup><OutputType>Library</OutputType></PropertyGroup>");
        File.Move(Path.Combine(library.Folder, "App.csproj"), Path.Combine(library.Folder, "Models.csproj"));
        var reference = $"""<ItemGroup><ProjectReference Include="{Path.Combine(library.Folder, "Models.csproj")}" /></ItemGroup>""";
        using var project = new ConsumerProject("Venum.Core", Program(), isInAnotherProject ? reference : "");
        project.Write("Models.cs", isInAnotherProject ? "" : models);

        project.Build().Output.ShouldContain("error VENUM300");
        project.Succeed("format", "analyzers", "--no-restore", "--diagnostics", "VENUM300");
        project.Succeed("build", "--no-restore", "--no-dependencies");
        project.Run().Split('\n').ShouldBe(Formats.Select(_ => "same"));
    }

    private static string Program() => $$"""
        using System.Text.Json;
        using System.Text.Json.Serialization;

        {{string.Concat(Formats.Select(Check))}}
        static void Check<T>(T value)
        {
            var (json, expected) = (JsonSerializer.Serialize(value, value!.GetType(), Context.Default), JsonSerializer.Serialize(value));
            var isSame = json == expected && value.Equals(JsonSerializer.Deserialize(json, typeof(T), Context.Default));
            Console.WriteLine(isSame ? "same" : json);
        }

        {{string.Concat(Formats.Select(Serializable))}}
        partial class Context : JsonSerializerContext;
        """;

    private static string Serializable(Combination format) =>
        $"[JsonSerializable(typeof({format.Name}<string>), TypeInfoPropertyName = \"{format.Name}\")]\n";

    private static string Check(Combination format)
    {
        var union = $"{format.Name}<string>";
        var unknown = $"JsonSerializer.Deserialize<{union}>(\"\"\"{format.Unknown}\"\"\")";
        return $"Check({union}.Nest({unknown}, [{union}.Empty(), {union}.OneValue(\"a\")], new(1.5, Code.High.Instance)));\n";
    }
}
