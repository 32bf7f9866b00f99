namespace Venum.Tests.Consumers;

/// <summary>Each project gets the form of variants that its language version can match on.</summary>
[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class LanguageVersionTests
{
    private const string NewestCompiler = """
        <ItemGroup><PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="5.12.0" /></ItemGroup>
        """;

    private const string PreviewCompiler = """
        <ItemGroup><PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="5.9.0" /></ItemGroup>
        """;

    private const string Declarations = """
        [Venum.Unions.Variant<long, string>]
        readonly partial struct Cell;
        """;

    private const string OrdinaryPatterns = """
        using Token = Venum.Unions.Variant<int, char>;

        Token token = 5;
        Cell cell = "abc";
        (Token? noToken, Cell? noCell) = (null, null);
        bool[] matches =
        [
            token is { IsT0: true, Value: int and > 4 },
            token is Token same && same == token,
            cell is not { IsInt64: true },
            (token, cell) is ({ Index: 0 }, { Value: string { Length: 3 } }),
            new[] { token } is [{ IsValid: true }],
            noToken is null && noCell is not { },
        ];
        Console.WriteLine(matches.Count(match => match));

        """ + Declarations;

    private const string NativeSwitches = """
        using Token = Venum.Unions.Variant<int, char>;

        static int Generic(Token v) => v switch { int i => i, char c => c, null => -1 };
        static int Named(Cell v) => v switch { long => 1, string s => s.Length, null => -1 };
        static int Sum() => Generic(5) + Named(7L);

        Sum();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Sum();
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Console.WriteLine($"{Generic(5)} {Generic('a')} {Generic(default)} {Named("abc")} {Named(default)} {bytes} bytes");

        """ + Declarations;

    [Theory]
    [InlineData("", "LangVersion=12 LangVersion=13 LangVersion=latest LangVersion=preview;VenumNativeUnions=false")]
    [InlineData(NewestCompiler, "LangVersion=12 LangVersion=14")]
    public void Before_CSharp_15_a_variant_takes_the_patterns_of_any_struct(string compiler, string settings) =>
        Outputs(OrdinaryPatterns, compiler, settings).ShouldAllBe(output => output == "6");

    [Theory]
    [InlineData("", "LangVersion=preview")]
    [InlineData(NewestCompiler, "LangVersion=15.0 LangVersion=latest")]
    public void CSharp_15_switches_on_variants_natively(string compiler, string settings) =>
        Outputs(NativeSwitches, compiler, settings).ShouldAllBe(output => output == "5 97 -1 3 -1 0 bytes");

    [Fact]
    public void A_CSharp_12_library_can_offer_its_variants_to_CSharp_15()
    {
        const string Program = """
            Console.WriteLine(string.Join(",", typeof(Cell).CustomAttributes.Select(found => found.AttributeType.Name)));

            """ + Declarations;
        Outputs(Program, compiler: "", "VenumNativeUnions=true").ShouldHaveSingleItem().ShouldContain("UnionAttribute");
    }

    [Fact]
    public void The_check_looks_into_native_unions_and_closed_classes()
    {
        using var project = new ConsumerProject("Venum.Unions", """
            using Venum.Unions;
            using Token = Venum.Unions.Variant<int, string>;
            static int Gap(Light l, Token v) => (l, v) switch { (Light.Red, not string) => 1, (Light.Green, _) => 2 };
            static int Native(Light l, Token v) => (l, v) switch { (Light.Red, int or string or null) => 1, (Light.Green, _) => 2 };
            static int Unused(Light l, Token v) => (l, v) switch { (Light.Red, int) => 1, (Light.Red or Light.Green, var other) => 2 };
            static int ByValue(Light l, Token v) => (l, v) switch { (Light.Red, { Value: int or string }) => 1, (Light.Green, _) => 2 };
            static int Closed(Light l, Pet p) => (l, p) switch { (Light.Red, Cat or Dog) => 1, (Light.Green, _) => 2 };
            static int Named(Light l, Pet p) => (l, p) switch { (Light.Red, Cat or Dog) => 1 };
            static int Both(Shape s) => s switch { Shape.Circle(Light.Red) => 1, Shape.Circle(Light.Green) => 2 };
            static int Extended(List<Light?> lights) => lights switch { { Head: Light.Red } => 1, { Head: Light.Green } => 2 };
            static int Spoiled(Light l) { var tag = l.Tag; tag.Spoil(); return tag switch { Light.Tags.Red => 1, Light.Tags.Green => 2 }; }
            static int Inside(Variant<Light, int> v) => v switch { Light.Red => 1, Light.Green => 2, int => 3, null => 4 };
            static int Short(Variant<Light, int> v) => v switch { Light.Red => 1, int => 3, null => 4 };

            [Venum.Venum] partial record Light { partial record Red; partial record Green; }
            [Venum.DiscriminatedUnion] closed partial record Shape { partial record Circle(Light Light); }
            closed record Pet; record Cat : Pet; record Dog : Pet;
            static class Lists { extension<T>(List<T> list) { public T Head => list[0]; } }
            static class Spoiler { extension(ref Light.Tags tag) { public void Spoil() => tag++; } }
            namespace System.Runtime.CompilerServices
            {
                class IsClosedTypeAttribute : Attribute { public Type[] DerivedTypes { get; set; } = []; }
            }
            """, NewestCompiler + "<PropertyGroup><LangVersion>15</LangVersion><NoWarn>CS8321</NoWarn></PropertyGroup>");

        Errors(project).ShouldBe(
            ["3 CS8509", "3 VENUM100", "8 CS8509", "8 VENUM100", "10 CS8509", "10 VENUM100", "11 CS8524", "13 CS8509", "13 VENUM100"],
            ignoreOrder: true);
    }

    [Fact]
    public void The_check_stands_back_from_the_unions_of_a_preview_compiler()
    {
        using var project = new ConsumerProject("Venum.Unions", """
            using Venum.Unions;
            static int Inside(Variant<Light, int> v) => v switch { Light.Red => 1, Light.Green => 2, int => 3, null => 4 };
            static int Short(Variant<Light, int> v) => v switch { Light.Red => 1, int => 3, null => 4 };
            static int Unused(Light l, Variant<int, char> v) => (l, v) switch { (Light.Red, int) => 1, (Light.Red or Light.Green, _) => 2 };

            [Venum.Venum] partial record Light { partial record Red; partial record Green; }
            """, PreviewCompiler + "<PropertyGroup><LangVersion>preview</LangVersion><NoWarn>CS8321</NoWarn></PropertyGroup>");

        Errors(project).ShouldBe(["2 CS8509", "3 CS8509"], ignoreOrder: true);
    }

    /// <summary>The line and the ID of each error in the build.</summary>
    private static IEnumerable<string> Errors(ConsumerProject project) => project.Build().Output.Split('\n')
        .Where(line => line.Contains(": error "))
        .Select(line => line.Split('(', ',', ':'))
        .Select(parts => parts[1] + parts.First(part => part.Contains("error")).Replace(" error", ""))
        .Distinct();

    private static List<string> Outputs(string program, string compiler, string settings)
    {
        using var project = new ConsumerProject("Venum.Unions", program, compiler + """<Import Project="Settings.props" />""");
        var outputs = new List<string>();
        foreach (var setting in settings.Split(' '))
        {
            // On the command line these would reach Venum's own projects too.
            var properties = setting.Split(';').Select(pair => pair.Split('=')).Select(pair => $"<{pair[0]}>{pair[1]}</{pair[0]}>");
            project.Write("Settings.props", $"<Project><PropertyGroup>{string.Concat(properties)}</PropertyGroup></Project>");
            project.Succeed(outputs.Count == 0 ? ["build"] : ["build", "--no-restore", "--no-dependencies"]);
            outputs.Add(project.Run());
        }

        return outputs;
    }
}
