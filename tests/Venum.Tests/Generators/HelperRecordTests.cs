using Microsoft.CodeAnalysis;

namespace Venum.Tests.Generators;

public class HelperRecordTests
{
    [Theory]
    [InlineData("partial record Placed(Line[] Lines) : Order; partial record Line(string Sku);")]
    [InlineData("partial record Placed(int Id) : Order; partial record Gone : Order; partial record Line(string Sku);")]
    [InlineData("[DiscriminatedUnion] partial record Open : Order { partial record Placed(Line Line); } partial record Line(string Sku);")]
    public void A_helper_that_became_a_case_is_a_warning(string cases)
    {
        var found = Compile(cases).Diagnostics.ShouldHaveSingleItem();
        (found.Id, found.Severity).ShouldBe(("VENUM035", DiagnosticSeverity.Warning));
        UserCode.Message(found).ShouldStartWith("'Line' counts as a case of 'Order'");
    }

    [Fact]
    public void Each_of_several_helpers_is_named() =>
        Compile("partial record Placed(Line Line) : Order; partial record Line(Price Price); partial record Price(int Cents);")
            .Ids.ShouldBe(["VENUM035", "VENUM035"]);

    [Theory]
    [InlineData("partial record Placed(Line Line); partial record Line(string Sku);")]
    [InlineData("partial record Placed(Line Line) : Order; partial record Line(string Sku) : Order;")]
    [InlineData("partial record Placed(Line Line) : Order; public record struct Line(string Sku);")]
    [InlineData("partial record Placed(Line Line) : Order; public class Line;")]
    [InlineData("Order(int id = 0) { } partial record A() : Order(1); partial record B() : Order(2); partial record C(int N);")]
    [InlineData("Order(int id = 0) { } partial record A : Order { public A(C c) : base(1) { } } partial record C(int N);")]
    [InlineData("public interface I; partial record A : Order, I; partial record B : Order, I; partial record C(int N);")]
    [InlineData("partial record A(int N) : Order; partial record B(int N) : Order; partial record Empty;")]
    [InlineData("partial record A : Order; partial record B(int N);")]
    [InlineData("partial record A : Order; partial record B : Order; partial record C(int N); partial record D(int N);")]
    [InlineData("partial record A : Order; partial record B : Order; [VenumName(\"c\")] partial record C(int N);")]
    [InlineData("""
        public virtual int Size => 0;
        partial record A : Order; partial record B : Order; partial record C(int N) { public override int Size => N; }
        """)]
    public void Records_that_may_be_meant_as_cases_are_no_warning(string cases) => Compile(cases).ShouldBeClean();

    [Fact]
    public void The_error_for_a_missing_partial_says_what_the_keyword_does()
    {
        var found = Compile("partial record Placed : Order; public record Line(string Sku);").Diagnostics.ShouldHaveSingleItem();
        found.Id.ShouldBe("VENUM001");
        UserCode.Message(found).ShouldContain("is one of its cases. If it is only a helper, move it outside");
    }

    [Fact]
    public void It_says_nothing_of_helpers_to_a_record_that_names_its_union() =>
        UserCode.Message(Compile("partial record Placed : Order; public record Gone : Order;").FromGenerator.ShouldHaveSingleItem())
            .ShouldNotContain("helper");

    private static UserCode Compile(string cases) => UserCode.Compile($"[DiscriminatedUnion] public partial record Order {{ {cases} }}");
}
