namespace Venum.Tests.Generators;

/// <summary>A generated member takes no call that went to a member from elsewhere.</summary>
public class GivingWayTests
{
    private const string Types = "enum E { B, A } [Venum] partial record V { partial record A; partial record B; }";

    [Theory]
    [InlineData("static class X { public static string ToEnum<T>(this V v) => \"own\"; }", "V.A.Instance.ToEnum<E>()", "own")]
    [InlineData("static class X { public static string ToEnum<T>(this Venum<V> v) => \"own\"; }", "V.A.Instance.ToEnum<E>()", "own")]
    [InlineData("static class X { public static string ToEnum<T>(this object v) => \"own\"; }", "V.A.Instance.ToEnum_<E>()", "A")]
    [InlineData("static class X { public static string ToEnum<T>(this string s) => \"own\"; }", "V.A.Instance.ToEnum<E>()", "A")]
    [InlineData(
        """
        interface I { string ToEnum<T>() where T : struct, System.Enum => "own"; }
        partial record V : I;
        """,
        "((I)V.A.Instance).ToEnum<E>()",
        "own")]
    [InlineData(
        """
        partial class O
        {
            static string FromEnum(E e) => "own";
            [Venum] public partial record W { partial record A; public static string M() => FromEnum(E.A); }
        }
        """,
        "O.W.M()",
        "own")]
    public void An_extension_or_an_outer_method_keeps_its_name(string own, string expression, string expected) =>
        Run(own, expression).ShouldBe(expected);

    [CSharp14Fact]
    public void So_do_the_extension_members_of_newer_languages()
    {
        const string Own = """
            [DiscriminatedUnion] partial record U { partial record C(int N); }
            static class X
            {
                extension(V) { public static int operator |(V left, V right) => 3; public static string FromEnum(E e) => "own"; }
                extension(U) { public static int C(int n) => n * 100; }
            }
            """;
        Run(Own, "$\"{V.A.Instance | V.B.Instance} {V.FromEnum(E.A)} {U.C(1)}\"").ShouldBe("3 own 100");
    }

    private static string Program(string own, string expression) =>
        $"{Types} {own} public static class Program {{ public static object Run() => {expression}; }}";

    private static string Run(string own, string expression) => UserCode.Compile(Program(own, expression)).ShouldBeClean().Run().ToString();

    private sealed class CSharp14FactAttribute : FactAttribute
    {
        public CSharp14FactAttribute() => Skip = (int)UserCode.ParseOptions.LanguageVersion < 1400 ? ".ci/compilers runs this." : null;
    }
}
