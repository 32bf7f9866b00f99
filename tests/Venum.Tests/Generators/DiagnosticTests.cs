using Microsoft.CodeAnalysis;

namespace Venum.Tests.Generators;

public class DiagnosticTests
{
    private const string Simple = "[Venum] public partial record V { partial record A; }";
    private const string Bystander = "[Venum] public partial record Fine { partial record X; public static Fine First => X.Instance; }";

    // Each row breaks its line just before the place of the error.
    [Theory]
    [InlineData("VENUM001", "[Venum] public record\nV { partial record A; }")]
    [InlineData(
        "VENUM001",
        """
        class
        Outer { [Venum] public partial record V { partial record A; } [Venum] public partial record W { partial record A; } }
        """)]
    [InlineData("VENUM001", "[DiscriminatedUnion] public partial record U { partial record A;\nrecord B(int X); }")]
    [InlineData("VENUM002", "[Venum] public partial class\nV { }")]
    [InlineData("VENUM002", "[Venum] public sealed partial record\nV { partial record A; }")]
    [InlineData("VENUM002", "[Venum, DiscriminatedUnion] public partial record\nV { partial record A; }")]
    [InlineData("VENUM002", "public record B; [Venum] public partial record\nV : B { partial record A; }")]
    [InlineData("VENUM003", "[Venum] public partial record\nV;")]
    [InlineData("VENUM003", "[DiscriminatedUnion] public partial record\nV;")]
    [InlineData("VENUM004", "public partial record V {\npartial record B; }", Simple)]
    [InlineData("VENUM005", "[Venum] public partial record V {\npartial record A(int X); }")]
    [InlineData("VENUM006", "[Venum] public partial record V { partial record A;\n[VenumName(\"A\")] partial record B; }")]
    [InlineData(
        "VENUM006",
        """
        [Venum] public partial record V { partial record A;
        [VenumName("b", Aliases = ["A"])] partial record B; }
        """)]
    [InlineData(
        "VENUM006",
        """
        [DiscriminatedUnion] public partial record U { partial record A; [DiscriminatedUnion] partial record B {
        partial record A; } }
        """)]
    [InlineData(
        "VENUM007",
        """
        [Venum] public partial record V([VenumKey] long K) { partial record A() : V(1);
        partial record B() : V(K: 2L - 1); }
        """)]
    [InlineData("VENUM009", "[Venum] public partial record V {\n[VenumName(\" \")] partial record A; }")]
    [InlineData("VENUM010", "[Venum] public partial record V { partial record A;\npartial record Finalize; }")]
    [InlineData(
        "VENUM012",
        """
        [Venum] public partial record V { V(int x) { } V(string x) { } partial record A() : V(1);
        partial record B() : V(""); }
        """)]
    [InlineData("VENUM013", "[Venum] public partial record V {\npublic V() { } partial record A; }")]
    [InlineData("VENUM014", "class C { object o =\nnew V.A(); }", Simple)]
    [InlineData("VENUM015", "class C { object o =\nV.A.Instance with { }; }", Simple)]
    [InlineData("VENUM015", "class C { T Copy<T>(T value) where T : Venum<T> =>\nvalue with { }; }")]
    [InlineData("VENUM016", "record\nForged() : V(V.A.Instance);", Simple)]
    [InlineData("VENUM016", "record\nForged : Venum<Forged>;")]
    [InlineData(
        "VENUM017",
        """
        [Venum(Retention = Retention.Class)] public partial record V(int X) { partial record A() : V(
        System.Environment.ProcessId); }
        """)]
    [InlineData("VENUM018", "[DiscriminatedUnion] public partial record U { partial record A;\npartial record B<T>; }")]
    [InlineData("VENUM018", "[DiscriminatedUnion] public partial record U { partial record A;\nprivate partial record B; }")]
    [InlineData("VENUM019", "[Venum] public partial record V { [VenumFallback] partial record A;\n[VenumFallback] partial record B; }")]
    [InlineData("VENUM019", "[DiscriminatedUnion] public partial record U {\n[VenumFallback] partial record A(int X); }")]
    [InlineData("VENUM020", "record R(\n[VenumKey] int X);")]
    [InlineData("VENUM020", "[Venum]\n[VenumName(\"v\")] public partial record V { partial record A; }")]
    [InlineData("VENUM021", "[Venum] public partial record V { partial record A;\npublic override int GetHashCode() => 0; }")]
    [InlineData(
        "VENUM022",
        """
        [Venum] public partial record V(V Other, int X = 0) { partial record A() : V(B.Instance, 1);
        partial record B() : V(A.Instance, 2); }
        """)]
    [InlineData("VENUM023", "[DiscriminatedUnion(TagName = \"type\")] public partial record U { partial record A(\nint Type); }")]
    [InlineData(
        "VENUM023",
        """
        [DiscriminatedUnion] public partial record U { partial record A(
        [property: System.Text.Json.Serialization.JsonPropertyName("$type")] int X); }
        """)]
    [InlineData(
        "VENUM024",
        """
        [Venum] public partial record V(V? Next, int X = 0) { partial record A() : V(null, 1);
        partial record B() : V(A.Instance); }
        """)]
    public void A_misuse_gives_one_error_on_its_line_and_other_types_still_generate(string id, string code, string otherFile = "")
    {
        var found = UserCode.Compile(code, otherFile, Bystander).Diagnostics.ShouldHaveSingleItem();
        var place = found.Location.GetLineSpan();
        (found.Id, found.Severity, place.Path, place.StartLinePosition.Line).ShouldBe((id, DiagnosticSeverity.Error, "File0.cs", 1));
    }

    [Fact]
    public void A_parameter_called_Name_points_to_the_remedy()
    {
        const string Code = """[Venum] public partial record Planet(string Name) { partial record Mars() : Planet("Red"); }""";
        var found = UserCode.Compile(Code).FromGenerator.ShouldHaveSingleItem();
        found.Id.ShouldBe("VENUM011");
        UserCode.Message(found).ShouldContain("[VenumName]");
    }

    [Theory]
    [InlineData("", "new V.A()", "cannot be created with 'new'")]
    [InlineData("", "V.A.Instance with { }", "cannot be copied")]
    [InlineData("record Forged() : V(V.A.Instance);", "new Forged()", "cannot be copied")]
    [InlineData("record Derived() : Open(2);", "new Derived()", "is not a constant of Open")]
    public void Forgery_from_another_assembly_is_a_build_error_and_fails_at_run_time(string declaration, string expression, string message)
    {
        var library = UserCode.Compile(Simple, "[Venum] public partial record Open(int X) { partial record A() : Open(1); }");
        var code = new UserCode([$"{declaration} public static class Program {{ public static object Run() => {expression}; }}"], library);
        code.Ids.ShouldHaveSingleItem().ShouldStartWith("VENUM01");
        Should.Throw<InvalidOperationException>(code.Run).Message.ShouldContain(message);
    }

    [Fact]
    public void No_other_assembly_can_join_a_union_even_without_the_generator()
    {
        var library = UserCode.Compile("[DiscriminatedUnion] public partial record U { partial record A; }");
        new UserCode(["record Forged() : U(U.A.Instance);"], library).Ids.ShouldBe(["VENUM016", "CS0534"], ignoreOrder: true);
    }

    [Fact]
    public void A_circle_that_the_build_cannot_see_is_a_clear_error() => Should.Throw<InvalidOperationException>(UserCode.Compile("""
        [Venum]
        public partial record V(V Other, int X = 0)
        {
            static V Find(string name) => ValueOf(name);
            partial record A() : V(Find("B"), 1);
            partial record B() : V(Find("A"), 2);
        }
        public static class Program { public static object Run() => V.Values; }
        """).ShouldBeClean().Run).Message.ShouldContain("circle: A -> B -> A");

    [Fact]
    public void Every_rule_is_in_the_manual()
    {
        var rules = RoslynParts.GeneratorAssembly.GetTypes()
            .Where(type => type.Namespace == "Venum.Generators.Diagnostics" && type.Name.EndsWith("Rules", StringComparison.Ordinal))
            .SelectMany(type => type.GetFields());
        var ids = rules.Select(field => ((DiagnosticDescriptor)field.GetValue(null)).Id).ToList();
        var manual = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"));
        ids.ShouldBeUnique();
        ids.ShouldAllBe(id => manual.Contains($"### {id}\n"));
    }
}
