using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Tests.Switches;

public class SwitchTests
{
    private const string Types = """
        public enum Color { Black, White }
        public interface IFlagged { bool Flag { get; } }
        [Venum] public partial record Light { partial record Red; partial record Green; }
        [DiscriminatedUnion]
        public partial record Shape
        {
            partial record Circle(int R);
            partial record Box(bool Flag, Light Light) : IFlagged;
        }
        [DiscriminatedUnion] public partial record Option<T> { partial record Some(T Value); partial record None; }
        [DiscriminatedUnion] public partial record One<T> { partial record Of(T Value); }
        [DiscriminatedUnion] public partial record Tree(bool Ok)
        {
            partial record Leaf() : Tree(true);
            [DiscriminatedUnion] partial record Node() : Tree(false) { partial record Left; partial record Right; }
        }
        [DiscriminatedUnion] public partial record Sly { partial record A(bool X) { public void Deconstruct(out bool X) => X = !this.X; } }
        public record Order(Shape Shape);
        """;

    private static readonly UserCode Library = UserCode.Compile(Types);

    [Theory]
    [InlineData("Light", "Light.Red; Light.Green")]
    [InlineData("Light", "Light.Red or Light.Green")]
    [InlineData("Light", "Light.Red; not null and not Light.Red")]
    [InlineData("Light", "not Light.Red; not Light.Green")]
    [InlineData("Light?", "(Light.Red and { }); Light.Green; null")]
    [InlineData("Light", "Light.Red when true; Light.Green when flag; Light.Green")]
    [InlineData("(Light, Light)", "(Light.Red, _); (_, Light.Red); { Item1: Light.Green, Item2: Light.Green }")]
    [InlineData("Shape", "Shape.Circle(< 0); Shape.Circle(0); Shape.Circle { R: >= 1 }; Shape.Box")]
    [InlineData("Shape", "Shape.Circle; Shape.Box(true, _); Shape.Box { Flag: false, Light: Light.Red }; Shape.Box(_, Light.Green)")]
    [InlineData("Shape", "Shape.Circle; IFlagged { Flag: true }; Shape.Box(false, _)")]
    [InlineData("Order", "{ Shape: Shape.Circle }; Order(Shape.Box)")]
    [InlineData("One<Order>", "One<Order>.Of { Value.Shape: Shape.Circle }; One<Order>.Of(Order(Shape.Box))")]
    [InlineData("Tree", "Tree.Leaf; Tree.Node")]
    [InlineData("Tree", "Tree.Leaf; Tree.Node.Left; Tree.Node.Right { Ok: true }; Tree(false)")]
    [InlineData("TShape", "Shape.Circle; Shape.Box")]
    [InlineData("Option<T>", "Option<T>.Some(var v); Option<T>.None")]
    [InlineData("One<string>", "One<string>.Of(\"\"); One<string>.Of({ Length: > 0 })")]
    [InlineData("One<int?>", "One<int?>.Of(null); One<int?>.Of(int)")]
    [InlineData("One<byte>", "One<byte>.Of(< 255); One<byte>.Of(255)")]
    [InlineData("One<double>", "One<double>.Of(< 0); One<double>.Of(>= 0); One<double>.Of(double.NaN)")]
    [InlineData("One<Color>", "One<Color>.Of(Color.Black); One<Color>.Of(not Color.Black)")]
    [InlineData("One<object>", "One<object>.Of(Light.Red); One<object>.Of(Light.Green); One<object>.Of(not Light)")]
    [InlineData("Light[]", "[]; [Light.Red, ..]; [.., Light.Green]; [Light.Green, .., Light.Red]")]
    public void A_complete_switch_is_silent(string type, string arms)
    {
        Compile(type, arms, fromSource: true).ShouldBeClean();
        Compile(type, arms, fromSource: false).ShouldBeClean();
    }

    [Theory]
    [InlineData("Light", "Light.Red", "Light.Green")]
    [InlineData("Light", "Light.Red when flag", "Light.Red; Light.Green")]
    [InlineData("Light?", "Light.Red; Light.Green", "null")]
    [InlineData("Light?", "null", "Light.Red; Light.Green")]
    [InlineData("Shape", "Shape.Circle; Shape.Box(true, _); Shape.Box(_, Light.Green)", "Shape.Box(false, Light.Red)")]
    [InlineData("Shape", "Shape.Circle(5) { }; Shape.Box", "Shape.Circle(not 5)")]
    [InlineData("Shape", "Shape.Circle(< 0); Shape.Circle(> 9); Shape.Box", "Shape.Circle(0); Shape.Circle(9); Shape.Circle(> 0 and < 9)")]
    [InlineData("(Light, bool)", "(Light.Red, _); (_, true)", "(Light.Green, false)")]
    [InlineData("Order", "{ Shape: Shape.Circle }", "{ Shape: Shape.Box }")]
    [InlineData("Tree", "Tree.Leaf", "Tree.Node")]
    [InlineData("Tree", "Tree.Leaf; Tree.Node.Left", "Tree.Node.Right")]
    [InlineData("TShape", "Shape.Circle", "Shape.Box")]
    [InlineData("One<string?>", "One<string?>.Of(string s)", "One<string?>.Of(null)")]
    [InlineData("One<string?>", "One<string>.Of(string s)", "One<string?>.Of(null)")]
    [InlineData("One<T>", "One<T>.Of({ })", "One<T>.Of(null)")]
    [InlineData("One<double>", "One<double>.Of(< 0); One<double>.Of(>= 0)", "One<double>.Of(double.NaN)")]
    [InlineData("One<Color>", "One<Color>.Of(Color.Black); One<Color>.Of(Color.White)", "One<Color>.Of(not (Color.Black or Color.White))")]
    [InlineData("Sly", "Sly.A(true); Sly.A { X: false }", "Sly.A(false) { X: true }")]
    [InlineData("Light[]", "[]; [Light.Red, ..]; [_, _, ..]", "[Light.Green]")]
    public void An_incomplete_switch_names_patterns_that_complete_it(string type, string arms, string missing)
    {
        foreach (var fromSource in new[] { true, false })
        {
            var diagnostics = Compile(type, arms, fromSource).Diagnostics;
            diagnostics.Count(found => found.Id.StartsWith("CS8", StringComparison.Ordinal)).ShouldBe(1);
            var patterns = string.Join(", ", missing.Split("; ").Select(pattern => $"'{pattern}'"));
            var gap = diagnostics.Single(found => found.Id == "VENUM100");
            UserCode.Message(gap).ShouldBe($"The switch does not handle {patterns}. Add an arm for each.");
        }

        Compile(type, $"{arms}; {missing}", fromSource: false).ShouldBeClean();
    }

    [Theory]
    [InlineData("int M(Light? x) => x is null ? 0 : x switch { Light.Red => 1, Light.Green => 2 };")]
    [InlineData("int M(Light? x, Light y) => (x!, y) switch { (Light.Red, _) => 1, (Light.Green, _) => 2 };")]
    [InlineData("string M(Light x) => string.Concat(x switch { Light.Red => \"r\", Light.Green => \"g\" }, \"\");")]
    [InlineData("int M(Light x) => x.Tag switch { Light.Tags.Red => 1, Light.Tags.Green => 2 };")]
    [InlineData("""
        int M(Light x)
        {
            switch (x) { case Light.Red: return 1; case Light.Green: return 2; }
            throw new System.Diagnostics.UnreachableException();
        }
        """)]
    [InlineData("void M(Light x, int n) { switch (x) { case Light.Red: default: break; } switch (n) { case 1: break; } }")]
    public void Other_complete_forms_are_silent(string member) => InClass(member).ShouldBeClean();

    [Theory]
    [InlineData("void M(Light x) { switch (x) { case Light.Red: break; } }", "VENUM100")]
    [InlineData("void M(Light? x) { switch (x) { case Light.Red: case Light.Green: break; } }", "VENUM100")]
    [InlineData("int M(Light? x, Light y) => (x, y) switch { (Light.Red, _) => 1, (Light.Green, _) => 2 };", "CS8509 VENUM100")]
    [InlineData("int M(Light.Tags x) => x switch { Light.Tags.Red => 1, Light.Tags.Green => 2 };", "CS8524")]
    [InlineData("int M(object x) => x switch { Light.Red => 1, Light.Green => 2 };", "CS8509")]
    public void Other_incomplete_forms_warn(string member, string ids) => InClass(member).Ids.ShouldBe(ids.Split(' '), ignoreOrder: true);

    [Fact]
    public void Turning_CS8524_off_makes_named_enum_values_enough()
    {
        const string Member = "int M(One<Color> x) => x switch { One<Color>.Of(Color.Black) => 1, One<Color>.Of(Color.White) => 2 };";
        InClass(Member, "CS8524", ReportDiagnostic.Suppress).ShouldBeClean();
    }

    [Fact]
    public void The_rule_about_discards_is_off_until_asked_for()
    {
        const string Member = """
            int M(Light x) => x switch { Light.Red => 1, _ => 2 };
            int N(Light? x) => x switch { Light.Red or Light.Green => 1, _ => 2 };
            """;
        InClass(Member).ShouldBeClean();
        var found = InClass(Member, "VENUM101", ReportDiagnostic.Warn).Diagnostics.ShouldHaveSingleItem();
        UserCode.Message(found).ShouldStartWith("This arm hides 'Light.Green'.");
    }

    [Fact, Trait(nameof(Speed), Speed.Slow)]
    public void A_thousand_constants_and_a_tuple_of_three_unions_are_within_the_budget()
    {
        var constants = string.Concat(Enumerable.Range(0, 1000).Select(i => $"Sized.C{i} => {i},"));
        var cases = Enumerable.Range(0, 8).ToList();
        var triples = string.Concat(from a in cases from b in cases from c in cases select $"(U.C{a}, U.C{b}, U.C{c}) => 0,");
        UserCode.Compile(SizedVenums.Source(1000), $$"""
            [DiscriminatedUnion] partial record U { {{string.Concat(cases.Select(i => $"partial record C{i}(int X);"))}} }
            class C { int M(Sized x) => x switch { {{constants}} }; int N(U a, U b, U c) => (a, b, c) switch { {{triples}} }; }
            """).ShouldBeClean();
    }

    [Fact, Trait(nameof(Speed), Speed.Slow)]
    public void A_switch_beyond_the_budget_keeps_the_compilers_warning()
    {
        // The last two arms complete the switch, but the search gets to them only after trying every combination of the others.
        var pairs = Enumerable.Range(0, 30).ToList();
        var arms = string.Concat(pairs.Select(i => $"{{ A{i}: true, B{i}: true }} => 0, "));
        var code = UserCode.Compile(Types, $$"""
            record Wide({{string.Concat(pairs.Select(i => $"bool A{i}, bool B{i}, "))}}Light Last);
            class C { int M(Wide x) => x switch { {{arms}}{ Last: Light.Red } => 1, { Last: Light.Green } => 2 }; }
            """);
        code.Ids.ShouldBe(["CS8509"]);
    }

    [Fact]
    public void The_check_honours_cancellation()
    {
        var compilation = Compile("Light", "Light.Red; Light.Green", fromSource: false).Compilation;
        var tree = compilation.SyntaxTrees.First();
        var syntax = tree.GetRoot().DescendantNodes().OfType<SwitchExpressionSyntax>().Single();
        var operation = compilation.GetSemanticModel(tree).GetOperation(syntax);

        // Called directly, since the analyzer driver would notice the cancellation first.
        var type = RoslynParts.GeneratorAssembly.GetType("Venum.Generators.Exhaustiveness.SwitchCheck");
        var check = type.GetMethod("For").Invoke(null, [operation, false]);
        var arms = type.GetProperty("Arms").GetValue(check);
        object Judge(bool isCancelled) => type.GetMethod("Judge").Invoke(check, [arms, 1, new CancellationToken(isCancelled)]);
        Judge(isCancelled: false).ShouldNotBeNull();
        Should.Throw<TargetInvocationException>(() => Judge(isCancelled: true)).InnerException.ShouldBeOfType<OperationCanceledException>();
    }

    private static UserCode Compile(string type, string arms, bool fromSource)
    {
        var body = string.Concat(arms.Split("; ").Select(arm => $"{arm} => 0, "));
        var user = $"class C<T, TShape> where TShape : Shape {{ int M({type} x, bool flag) => x switch {{ {body} }}; }}";
        return fromSource ? UserCode.Compile(Types, user) : new UserCode([user], Library);
    }

    private static UserCode InClass(string member, string id = "none", ReportDiagnostic severity = default) => new(
        [$"class C {{ {member} }}"],
        Library,
        options => options.WithSpecificDiagnosticOptions(options.SpecificDiagnosticOptions.Add(id, severity)));
}
