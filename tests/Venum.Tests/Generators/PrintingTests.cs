namespace Venum.Tests.Generators;

public class PrintingTests
{
    private const string Override = "public override string ToString() => \"own\";";

    [Theory]
    [InlineData("", "public Expr Negated => new Neg(this);", "", "Num { Negated = ..., Value = 1 }")]
    [InlineData("StructuralEquality = true", "public Expr Negated => new Neg(this);", "", "Num { Negated = ..., Value = 1 }")]
    [InlineData("", "public Expr? Negated => new Neg(this);", "", "Num { Negated = ..., Value = 1 }")]
    [InlineData("", "public Neg Negated => new(this); public Expr Same => this;", "", "Num { Negated = ..., Same = ..., Value = 1 }")]
    [InlineData("", "public (Expr, int) Pair => (this, 1);", "", "Num { Pair = ..., Value = 1 }")]
    [InlineData("", "", "public Expr Negated => new Neg(this);", "Num { Value = 1, Negated = ... }")]
    [InlineData("", "public Expr Doubled => Double(this);", "", "Num { Doubled = ..., Value = 1 }")]
    public void A_computed_property_whose_text_would_never_end_prints_as_dots(string options, string shared, string own, string expected) =>
        Print(options, shared, own, "new Expr.Num(1)").ShouldBe(expected);

    [Fact]
    public void A_case_inside_another_prints_its_own_dots() =>
        Print("", "public Expr Negated => new Neg(this);", "", "new Expr.Neg(new Expr.Num(1))")
            .ShouldBe("Neg { Negated = ..., Inner = Num { Negated = ..., Value = 1 } }");

    [Fact]
    public void A_long_chain_that_ends_prints_as_in_a_plain_record()
    {
        const string Previous = "public Expr? Previous => Value == 0 ? null : new Num(Value - 1); public int? Nothing => null;";
        var plain = UserCode.Compile($$"""
            public record Expr { public record Num(int Value) : Expr { {{Previous}} } }
            public static class Program { public static object Run() => new Expr.Num(40).ToString(); }
            """);
        Print("", "", Previous, "new Expr.Num(40)").ShouldBe(plain.Run());
    }

    [Fact]
    public void A_computed_value_that_prints_in_its_own_way_is_kept() =>
        Print("", "public Expr One => new Num(1);", Override, "new Expr.Neg(new Expr.Num(1))").ShouldBe("Neg { One = own, Inner = own }");

    [Theory]
    [InlineData("", "")]
    [InlineData("", " : U")]
    [InlineData("StructuralEquality = true", " : U")]
    public void A_parameter_that_is_named_like_a_case_is_printed_and_compared(string options, string parent) => UserCode.Compile($$"""
        [DiscriminatedUnion({{options}})]
        public partial record U { partial record A(int B, object N){{parent}} { public U? Next => null; } partial record B; }
        public static class Program { public static object Run() => $"{U.A(1, 2)} {U.A(1, 2) == U.A(3, 2)}"; }
        """).ShouldBeClean().Run().ShouldBe("A { N = 2, Next = , B = 1 } False");

    [Fact]
    public async Task An_unsealed_ToString_is_a_warning_whose_fix_makes_it_count()
    {
        var source = Source("", $"/* a */ {Override}", "", "new Expr.Num(1)");
        var found = UserCode.Compile(source).Diagnostics.ShouldHaveSingleItem();
        found.Id.ShouldBe("VENUM036");
        UserCode.Compile(await Fixer.FixOneAsync(source, found)).ShouldBeClean().Run().ShouldBe("own");
    }

    [Theory]
    [InlineData($"[DiscriminatedUnion] partial record U {{ {Override} partial record A {{ {Override} }} partial record B; }}", "in 'B'")]
    [InlineData(
        $"[DiscriminatedUnion] partial record U {{ [DiscriminatedUnion] partial record G {{ {Override} partial record A; }} }}",
        "Add 'sealed'")]
    [InlineData($"abstract record B {{ {Override} }} [DiscriminatedUnion] partial record U : B {{ partial record A; }}", "in 'U'")]
    public void The_warning_names_the_remedy(string code, string remedy)
    {
        var found = UserCode.Compile(code).Diagnostics.ShouldHaveSingleItem();
        found.Id.ShouldBe("VENUM036");
        UserCode.Message(found).ShouldContain(remedy, Case.Sensitive);
    }

    [Theory]
    [InlineData("[DiscriminatedUnion] partial record U { public sealed override string ToString() => \"\"; partial record A; }")]
    [InlineData($"[DiscriminatedUnion] partial record U {{ {Override} partial record A {{ {Override} }} }}")]
    [InlineData($"[DiscriminatedUnion] partial record U {{ partial record A {{ {Override} }} partial record B; }}")]
    [InlineData($"record B {{ {Override} }} [DiscriminatedUnion] partial record U : B {{ partial record A; }}")]
    [InlineData($"[Venum] partial record V {{ {Override} partial record A; }}")]
    public void An_override_that_counts_is_no_warning(string code) => UserCode.Compile(code).ShouldBeClean();

    private static object Print(string options, string shared, string own, string value) =>
        UserCode.Compile(Source(options, shared, own, value)).ShouldBeClean().Run();

    private static string Source(string options, string shared, string own, string value) => $$"""
        [DiscriminatedUnion({{options}})]
        public partial record Expr
        {
            {{shared}}
            partial record Num(int Value) { {{own}} }
            partial record Neg(Expr Inner);
            static Expr Double(Expr e) => e is Neg(var inner) ? new Neg(new Neg(Double(inner))) : new Neg(e);
        }
        public static class Program { public static object Run() => {{value}}.ToString(); }
        """;
}
