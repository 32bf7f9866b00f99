using Microsoft.CodeAnalysis;

namespace Venum.Tests.Generators;

/// <summary>Declarations that mention what a generator emits: Venum's own output, or that of the stand-in for another generator.</summary>
public class UnresolvedTests
{
    private const string Own = """
        [Venum] public partial record Light { [VenumName("red")] partial record Red; partial record Green; }
        [DiscriminatedUnion]
        public partial record Fault
        {
            partial record Missing;
            [DiscriminatedUnion] partial record Group { partial record Deep(int N); }
        }
        """;

    private const string Foreign = """
        namespace Other;
        public static class Known { public const string Text = "text"; public const bool Yes = true; public const int Five = 5; }
        public readonly record struct Id(int Value);
        public interface IMarker;
        public interface Marker;
        public record Parent;
        """;

    // Each row breaks its line just before the place of the error.
    [Theory]
    [InlineData("[Venum] partial record V { [VenumName(\nLight.Names.Red)] partial record A; }")]
    [InlineData("[Venum] partial record V { [VenumName(\"a\", Aliases = [\"b\",\nKnown.Text])] partial record A; }")]
    [InlineData("[Venum] partial record V { const string Text = Known.Text; [VenumName(\nText + \"!\")] partial record A; }")]
    [InlineData("[Venum(AllowNull =\nKnown.Yes)] partial record V { partial record A; }")]
    [InlineData("[DiscriminatedUnion(TagName =\nKnown.Text)] partial record U { partial record A; }")]
    [InlineData("[DiscriminatedUnion] partial record\nU : Parent { partial record A; }")]
    [InlineData("[Variant<int>(Names = [\nKnown.Text])] partial struct N;")]
    [InlineData("[\nVariant<int, Id>] partial struct N;")]
    [InlineData("[\nVariant(typeof(int), typeof(Id))] partial struct N;")]
    [InlineData("[Venum(Retention = Retention.Class)] partial record V(int X) { partial record A() : V(\nKnown.Five); }")]
    [InlineData("[Venum(Retention = Retention.Class)] partial record V(string X = Known.Text) { partial record\nA; }")]
    [InlineData("[Venum(Retention = Retention.Class)] partial record V(int N, string X = Known.Text) { partial record\nA() : V(1); }")]
    [InlineData("static class Names { public const string A = \"mine\"; } " + """
        [Venum(Retention = Retention.Class)] partial record V(string X) { partial record A() : V(
        Names.A + "!"); }
        """)]
    public void What_cannot_be_resolved_is_an_error_on_its_line(string code)
    {
        var found = Compile(code).Diagnostics.ShouldHaveSingleItem();
        (found.Id, found.Location.GetLineSpan().StartLinePosition.Line).ShouldBe(("VENUM025", 1));
    }

    [Theory]
    [InlineData("[Variant<int, Fault.Missing>] public partial struct N;", "N.FromMissing(new()).IsMissing", "True")]
    [InlineData(
        """
        [Variant(typeof(Fault.Group.Deep), typeof(Fault.Missing[]), Names = ["D", "M"])]
        public partial struct N;
        """,
        "N.FromD(new(4)).AsD.N",
        "4")]
    [InlineData("[Variant<Light.Tags, long>] public partial struct N;", "((N)Light.Tags.Green).AsTags", "Green")]
    [InlineData("[Variant<Light.Tags?, long>] public partial struct N;", "N.FromTags(null).AsTags is null", "True")]
    [InlineData("[Variant<System.Collections.Generic.List<Id>, int>] partial struct N;", "N.FromList([new(3)]).AsList[0].Value", "3")]
    [InlineData(
        """
        [Venum]
        partial record V([VenumKey] Light.Tags Key)
        {
            partial record A() : V(Light.Tags.Green);
        }
        """,
        "V.TryFromKey(Light.Tags.Green, out _)",
        "True")]
    [InlineData("[Venum] partial record V([VenumKey] Id Key) { partial record A() : V(new Id(1)); }", "V.FromKey(new(1))", "A")]
    [InlineData(
        """
        [Venum]
        partial record V
        {
            [VenumKey] public Parent? Key => null;
            partial record A;
        }
        """,
        "V.TryFromKey(null, out _)",
        "False")]
    [InlineData(
        """
        [Venum]
        partial record V
        {
            [VenumName(nameof(Fault.Missing), Aliases = [nameof(Light.Tags)])] partial record A;
        }
        """,
        "V.ValueOf(\"Tags\")",
        "Missing")]
    [InlineData("[Venum] partial record V { partial record A : IMarker; partial record B; }", "V.Count", "2")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U<T> : IMarker where T : IMarker
        {
            partial record A(Id Tag, Id Match);
        }
        """,
        "new U<IMarker>.A(new(1), new(2)).Match.Value",
        "2")]
    [InlineData(
        """
        [Venum(Retention = Retention.Class)]
        partial record V(Light.Tags Light)
        {
            partial record A() : V(global::Light.Tags.Green);
        }
        """,
        "V.A.Constants.Light",
        "Green")]
    [InlineData(
        """
        [Venum(Retention = Retention.Class)]
        partial record V(double N, string S = Light.Names.Red)
        {
            partial record A() : V(S: Names.A, N: 2);
            partial record B() : V(3);
        }
        """,
        "V.A.Constants.S + V.A.Constants.N + V.B.Constants.S",
        "A2red")]
    [InlineData(
        """
        [DiscriminatedUnion(TagName = "type")]
        partial record U
        {
            partial record A([property: System.Text.Json.Serialization.JsonPropertyName(Known.Text)] int Type);
        }
        """,
        "new U.A(1).Type",
        "1")]
    [InlineData(
        """
        static class Names { public const string A = "mine"; }
        [Venum(Retention = Retention.Class)]
        partial record V(string X)
        {
            partial record A() : V(Names.A);
        }
        """,
        "V.A.Constants.X + V.A.Instance.X",
        "AA")]
    public void What_can_be_resolved_works(string declaration, string expression, string expected) =>
        Compile($$"""{{declaration}} public static class Program { public static object Run() => $"{({{expression}})}"; }""")
            .ShouldBeClean().Run().ShouldBe(expected);

    [Fact]
    public void A_case_whose_base_passes_for_a_class_is_an_error() =>
        Compile("[Venum] partial record V { partial record A : Marker; partial record B; }").Ids.ShouldBe(["VENUM026"]);

    [Theory]
    [InlineData("[Venum.Venum] partial record Late { partial record A; }")]
    [InlineData("[Venum.Unions.Variant<int>] partial struct Late;")]
    [InlineData("public partial record Light { partial record Amber; }")]
    public void A_declaration_that_a_generator_emits_is_an_error(string emitted) =>
        new UserCode([Own], emitted: emitted).Ids.ShouldBe(["VENUM026"]);

    [Fact]
    public void A_struct_whose_cases_are_unknown_shares_no_bytes() => Compile("""
        [Variant(typeof(int), typeof(Fault.Missing))] partial struct Inner;
        [Variant<long, Inner>] partial struct Outer;
        public static class Program { public static object Run() => ((Outer)(Inner)new Fault.Missing()).ToString(); }
        """).ShouldBeClean().Run().ShouldBe("Missing { }");

    [Theory]
    [InlineData("[Obsolete(\"no\", true), DiscriminatedUnion] public partial record U { partial record A; }")]
    [InlineData("[Obsolete(Known.Text, true)] public partial class Outer { [Venum] public partial record V { partial record A; } }")]
    [InlineData("[Obsolete(\"no\", true), Variant<int>] public partial struct N;")]
    [InlineData("[DiscriminatedUnion] public partial record U { [Obsolete(\"no\", true)] public int Old => 1; partial record A; }")]
    [InlineData("[Venum] public partial record V { [Obsolete(\"no\", true), VenumKey] public int Old => 1; partial record A; }")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"X1\"), DiscriminatedUnion] public partial record U { partial record A; }")]
    [InlineData("""
        public partial class Order { [Venum] public partial record State { partial record A; } }
        [Venum] internal partial record Order_State { partial record B; }
        """)]
    [InlineData("[Venum] public partial record V { partial record A; } public class V_TaskExtensions;")]
    public void Generated_code_compiles_beside(string declaration) => Compile(declaration).ShouldBeClean();

    [Theory]
    [InlineData("[Venum] partial record V { [Obsolete(Known.Text, true)] partial record A; partial record B; }")]
    [InlineData("[Venum] partial record V { partial record A { [Obsolete(\"no\", true)] public A() { } } partial record B; }")]
    public void A_constant_that_may_not_be_named_is_an_error(string declaration) =>
        Compile(declaration).FromGenerator.ShouldHaveSingleItem().ShouldSatisfyAllConditions(
            found => found.Id.ShouldBe("VENUM018"),
            found => found.Severity.ShouldBe(DiagnosticSeverity.Error));

    private static UserCode Compile(string code) => new(["using System; using Other; using Venum.Unions; " + code, Own], emitted: Foreign);
}
