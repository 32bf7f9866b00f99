namespace Venum.Tests.Consumers;

/// <summary>Other generators write the attribute of C# 15 unions too, and a project can have only one.</summary>
[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class PolyfillTests
{
    private const string Program = """
        Console.WriteLine(typeof(Cell).CustomAttributes.Any(found => found.AttributeType.Name == "UnionAttribute"));

        [Venum.Unions.Variant<long, string>]
        readonly partial struct Cell;
        """;

    private const string Native = "<VenumNativeUnions>true</VenumNativeUnions>";

    // Some of Meziantou's polyfills need more than C# 12.
    private const string Latest = "<LangVersion>14</LangVersion>";

    [Theory]
    [InlineData("PolySharp", "1.17.1", "", false)]
    [InlineData("PolySharp", "1.17.1", Native, true)]
    [InlineData("PolySharp", "1.17.1", Native + "<PolySharpIncludeGeneratedTypes>System.Index</PolySharpIncludeGeneratedTypes>", true)]
    [InlineData("PolySharp", "1.16.0", Native + "<UseSharedCompilation>false</UseSharedCompilation>", true)]
    [InlineData("Meziantou.Polyfill", "1.0.165", Latest + Native, true)]
    [InlineData(
        "Meziantou.Polyfill",
        "1.0.165",
        Latest + Native + "<MeziantouPolyfill_ExcludedPolyfills>T:System.Runtime</MeziantouPolyfill_ExcludedPolyfills>",
        true)]
    public void A_named_variant_builds_beside_them(string package, string version, string settings, bool isNative)
    {
        using var project = new ConsumerProject("Venum.Unions", Program, $"""
            <PropertyGroup>{settings}</PropertyGroup>
            <ItemGroup><PackageReference Include="{package}" Version="{version}" /></ItemGroup>
            """);
        project.Succeed("build");
        project.Run().ShouldBe($"{isNative}");
    }
}
