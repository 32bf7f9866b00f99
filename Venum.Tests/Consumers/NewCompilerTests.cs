namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection)]
public class NewCompilerTests
{
    [Fact]
    public void CSharp_15_switches_on_variants_natively()
    {
        using var project = new ConsumerProject(
            "Venum.Unions",
            """
            using Token = Venum.Unions.Variant<int, char>;

            static int Generic(Token v) => v switch { int i => i, char c => c, null => -1 };
            static int Named(Cell v) => v switch { long => 1, string s => s.Length, null => -1 };
            static int Sum() => Generic(5) + Named(7L);

            Sum();
            var before = GC.GetAllocatedBytesForCurrentThread();
            Sum();
            var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
            Console.WriteLine($"{Generic(5)} {Generic('a')} {Generic(default)} {Named("abc")} {Named(default)} {bytes} bytes");

            [Venum.Unions.Variant<long, string>]
            readonly partial struct Cell;
            """,
            """
            <PropertyGroup><LangVersion>preview</LangVersion></PropertyGroup>
            <ItemGroup><PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="5.12.0" /></ItemGroup>
            """);
        project.Succeed("build");
        project.Run().ShouldBe("5 97 -1 3 -1 0 bytes");
    }
}
