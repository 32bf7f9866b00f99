using Microsoft.CodeAnalysis;

namespace Venum.Tests.Switches;

/// <summary>Switches that open a native union of C# 15, or that meet one of its closed classes.</summary>
public class NativeUnionTests
{
    private const string Types = Spaces.Declarations + NativeSpaces.Declarations + """

        public union U(Light, int);
        public union Maybe(Light, string?);
        public union Plain(int, string);
        public union Outer(U, bool);
        public record Order(U Id, bool Flag);
        [System.Runtime.CompilerServices.Union] public struct Lenient
        {
            public Lenient([AllowNull] Light value) => Value = value;
            public object? Value { get; set; }
        }
        public closed record Coin; public sealed record Heads : Coin; public sealed record Tails : Coin;
        public closed record Crate<T>; public sealed record Any<T> : Crate<T>; public sealed record Ints : Crate<int>;
        """;

    private static readonly Lazy<UserCode> Library = new(() => UserCode.Compile(Types).ShouldBeClean());

    [CSharp15Theory]
    [InlineData("Variant<Light, int>", "Light.Red; Light.Green; int; null")]
    [InlineData("Variant<Light, int>", "Light.Red; Light.Green; int")]
    [InlineData("Variant<Light, int>", "{ IsValid: false }; Light.Red; Light.Green; int")]
    [InlineData("Variant<Light, int>", "{ Value: Light.Red }; Light.Green; int")]
    [InlineData("Variant<T, Light>", "Light.Red; Light.Green; T; null")]
    [InlineData("Variant<TLight, int>", "Light.Red; Light.Green; int")]
    [InlineData("Variant<Light, Light>", "Light.Red; Light.Green")]
    [InlineData("Variant<IFlagged, Shape>", "Shape.Circle; Shape.Box; Shape.Fancy; IFlagged")]
    [InlineData("Variant<T, Light>", "T and not Light; Light.Red; Light.Green; null")]
    [InlineData("(Variant<TLight, int>, Light)", "(TLight or int, Light.Red); (_, Light.Green)")]
    [InlineData("Signal", "Light.Red; Light.Green; < 0; 0; > 0")]
    [InlineData("U", "Light.Red; Light.Green; int; null")]
    [InlineData("U", "not (Light.Red or Light.Green); Light.Red; Light.Green")]
    [InlineData("U", "var whole and Light.Red; { } and Light.Green; int and var number")]
    [InlineData("U", "{ Value: Light.Red or int }; Light.Green")]
    [InlineData("U?", "Light.Red; Light.Green; int; null")]
    [InlineData("Boxed<Light, int>?", "Light.Red; Light.Green; int; null")]
    [InlineData("Provided<Light, bool>", "Light.Red; Light.Green; true; false")]
    [InlineData("Outer", "U and Light.Red; U and (Light.Green or int); bool")]
    [InlineData("object", "not U; U and (Light.Red or int); U { Value: Light.Green }")]
    [InlineData("Order", "{ Id.Value: Light.Red }; (Light.Green, _); { Id: int }")]
    [InlineData("U[]", "[]; [Light.Red or int, ..]; [Light.Green, ..]")]
    [InlineData("(Light, Plain)", "(Light.Red, int or string); (Light.Green, _)")]
    [InlineData("(Light, Variant<object, int>)", "(Light.Red, int); (Light.Red or Light.Green, _)")]
    [InlineData("(Light, Coin)", "(Light.Red, Heads or Tails); (Light.Green, _)")]
    [InlineData("(Light, TCoin)", "(Light.Red, Heads or Tails); (Light.Green, _)")]
    [InlineData("(Light, Crate<int>)", "(Light.Red, Any<int> or Ints); (Light.Green, _)")]
    [InlineData("Pet", "Cat; Dog; Hen; Owl.Barn; Owl.Snowy")]
    [InlineData("Either<Coin, Light>", "Heads; Tails; Light.Red; Light.Green")]
    public void A_complete_switch_is_silent(string type, string arms) => Switch(type, arms).ShouldBeClean();

    [CSharp15Theory]
    [InlineData("Variant<Light, int>", "Light.Red; int; null", "Light.Green")]
    [InlineData("Variant<Light, int>", "", "Light; int")]
    [InlineData("Variant<int, string>", "int", "string")]
    [InlineData("Variant<Light?, int>", "Light.Red; Light.Green; int", "null")]
    [InlineData("Variant<T, Light>", "Light.Red; Light.Green", "not Light.Red and not Light.Green and T; null")]
    [InlineData("Signal", "Light; > 0", "int and 0; int and < 0")]
    [InlineData("U", "Light.Red; int", "Light.Green")]
    [InlineData("U?", "Light.Red; Light.Green; int", "null")]
    [InlineData("U?", "not { }; Light.Red", "Light.Green; int")]
    [InlineData("Maybe", "Light.Red; Light.Green; string", "null")]
    [InlineData("Either<object, Light>", "Light", "not Light and object _")]
    [InlineData("Either<T, Light>", "Light; not U", "U")]
    [InlineData("Lenient", "Light.Red; Light.Green", "null")]
    [InlineData("Either<Shape, bool>", "Shape.Circle or Shape.Fancy; Shape.Box(true, _); true", "Shape.Box(false, _); false")]
    [InlineData("Outer", "U and (Light.Red or int); bool", "U and Light.Green")]
    [InlineData("Variant<Either<Light, bool>, bool>", "Either<Light, bool>; bool and true", "bool and false")]
    [InlineData("Order", "(Light.Red or int, _); (_, true)", "{ Id: Light.Green, Flag: false }")]
    [InlineData("(Light, U)", "(Light.Red, _); (_, Light)", "(Light.Green, int)")]
    [InlineData("(Light, U)", "(Light.Red, null); (_, Light or int)", "(Light.Green, null)")]
    [InlineData("(Light, Coin)", "(Light.Red, Heads); (Light.Green, _)", "(Light.Red, Tails)")]
    [InlineData("Pet", "Cat; Dog; Hen; Owl.Barn", "Owl.Snowy")]
    public void An_incomplete_switch_names_patterns_that_complete_it(string type, string arms, string missing)
    {
        Named(Switch(type, arms)).ShouldBe(missing);
        Switch(type, $"{arms}; {missing}").ShouldBeClean();
    }

    [CSharp15Theory]
    [InlineData("Plain", "int")]
    [InlineData("Plain", "")]
    [InlineData("Coin", "Heads")]
    [InlineData("Either<Coin, int>", "Heads; int")]
    public void A_switch_without_a_Venum_type_is_left_to_the_compiler(string type, string arms) =>
        Switch(type, arms).Ids.ShouldBe(["CS8509"]);

    [CSharp15Theory]
    [InlineData("Variant<Light, int>", "{ IsT1: true }; Light.Red; Light.Green")]
    [InlineData("(Light, Crate<T>)", "(Light.Red, Any<T>); (Light.Green, _)")]
    [InlineData("Boxed<Light, int>", "int; _ when x.Equals(0); Light.Red; Light.Green")]
    public void A_switch_that_is_not_understood_keeps_the_compilers_warning(string type, string arms) =>
        Switch(type, arms).Ids.ShouldHaveSingleItem().ShouldBeOneOf("CS8509", "CS8846");

    [CSharp15Theory]
    [InlineData("int M(U u) => u switch { @, int => 0 };", false)]
    [InlineData("int M(U u) { _ = u.ToString(); return u switch { @, int => 0 }; }", false)]
    [InlineData("int M() { U u = default; return u switch { @, int => 0 }; }", false)]
    [InlineData("int M(U u) { if (u is null) { } return u switch { @, int => 0 }; }", true)]
    [InlineData("int M(Signal s) { if (s is null) { } return s switch { @, int => 0 }; }", true)]
    [InlineData("int M(Variant<Light, int> v) { if (v is null) { } return (v, 1) switch { (# or int, _) => 0 }; }", true)]
    [InlineData("int M(U u) { if (u is null) { } var copy = u; return copy switch { @, int => 0 }; }", true)]
    [InlineData("int M(U u) { while (true) { _ = u switch { @, int => 0 }; _ = u is null; } }", true)]
    [InlineData("int M(Order o) => o.Id is null ? o switch { { Id: # or int } => 0 } : 0;", true)]
    [InlineData("int M(Order o) => o.Id is null ? o.Id switch { @, int => 0 } : 0;", true)]
    [InlineData("int M(Maybe m) => m switch { @, string => 0 };", true)]
    [InlineData("int M(Maybe m) => m is null ? 0 : m switch { @, string => 0 };", false)]
    [InlineData("int M() { Maybe m = \"a\"; return m switch { @, string => 0 }; }", false)]
    [InlineData("int M(U? u) => u is null ? 0 : u switch { @, int => 0 };", false)]
    [InlineData("int M(Variant<Light, string?> v) => v is null ? 0 : v switch { @, string => 0 };", false)]
    public void Null_needs_an_arm_where_the_compiler_asks_for_one(string member, bool isNeeded)
    {
        UserCode With(string light) => InClass(member.Replace("@", "# => 0").Replace("#", light));

        With("Light").Compilation.GetDiagnostics().Any(found => found.Id == "CS8655").ShouldBe(isNeeded);
        With("Light.Red or Light.Green").Ids.ShouldBe(isNeeded ? ["CS8509", "VENUM100"] : [], ignoreOrder: true);
    }

    [CSharp15Theory]
    [InlineData("U", "case Light.Red: case 5: case int: break;", "Light.Green")]
    [InlineData("Signal", "case Light.Red: case Light.Green: case null: break;", "int")]
    [InlineData("U", "case Light.Red: case Light.Green: case int n when n > 0: case int: break;", "")]
    [InlineData("Plain", "case int: break;", "")]
    public void A_statement_is_judged_too(string type, string sections, string missing) =>
        Named(InClass($"void M({type} x) {{ switch (x) {{ {sections} }} }}")).ShouldBe(missing);

    [CSharp15Fact]
    public void A_statement_on_a_tuple_needs_null_after_a_test_for_it()
    {
        var code = InClass("void M(U x, Light y) { _ = x is null; switch (x, y) { case (Light or int, _): break; } }");
        Named(code).ShouldBe("(null, _)");
    }

    [CSharp15Fact]
    public void The_rule_about_discards_names_the_cases_inside_a_union()
    {
        var code = new UserCode(
            ["class C { int M(U x) => x switch { Light.Red or int => 1, _ => 2 }; }"],
            Library.Value,
            options => options.WithSpecificDiagnosticOptions(options.SpecificDiagnosticOptions.Add("VENUM101", ReportDiagnostic.Warn)));
        UserCode.Message(code.Diagnostics.ShouldHaveSingleItem()).ShouldStartWith("This arm hides 'Light.Green'.");
    }

    [CSharp15Theory]
    [InlineData("Variant<object, int>.FromT1(5) is object")]
    [InlineData("Variant<object, int>.FromT0(5) is 5")]
    [InlineData("Variant<int?, int>.FromT0(5) is 5 && Variant<int?, int>.FromT1(5) is 5")]
    [InlineData("Variant<string, string>.FromT1(\"a\") is \"a\"")]
    [InlineData("Variant<object, int>.FromT0('a') is not int && default(Variant<object, int>) is null")]
    [InlineData("Loose.FromInt32(5) is System.IComparable && Loose.FromIComparable(5) is 5")]
    public void A_pattern_finds_a_value_in_whichever_case_holds_it(string test) => UserCode.Compile($$"""
        using Venum.Unions;
        [Variant<System.IComparable, int>] partial struct Loose;
        public static class Program { public static object Run() => {{test}}; }
        """).Run().ShouldBe(true);

    private static string Named(UserCode code) =>
        code.Diagnostics.SingleOrDefault(found => found.Id == "VENUM100")?.Properties["MissingPatterns"].Replace("\n", "; ") ?? "";

    private static UserCode Switch(string type, string arms)
    {
        var body = string.Concat(arms.Split("; ", StringSplitOptions.RemoveEmptyEntries).Select(arm => $"{arm} => 0, "));
        return InClass($"int M<T, TLight, TCoin>({type} x) where TLight : Light where TCoin : Coin => x switch {{ {body} }};");
    }

    private static UserCode InClass(string member) => new([$"using Venum.Unions; class C {{ {member} }}"], Library.Value);
}
