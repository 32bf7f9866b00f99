namespace Venum.Tests.Generators;

/// <summary>Factories and conversions make cases, and change nothing that compiled without them.</summary>
public class FactoryTests
{
    private const string Usings =
        "using System; using System.Collections.Generic; using System.Linq; using System.Text; using System.Runtime.CompilerServices;\n";

    [Theory]
    [InlineData("partial record A(int N); partial record B;", "TypeOf(true ? U.A(N: 1) : U.B())", "U")]
    [InlineData("partial record B;", "ReferenceEquals(U.B(), U.B.Instance)", "True")]
    [InlineData(
        """
        partial record A(
            int N = -1, string? S = "a\"", decimal D = 1.5m,
            DayOfWeek? W = DayOfWeek.Friday, Guid G = default, float F = float.NaN);
        """,
        "U.A() == new U.A()",
        "True")]
    [InlineData(
        """
        private const long Most = long.MinValue;
        partial record A(long N = Most, object? O = null, byte B = 7);
        """,
        "U.A() == new U.A()",
        "True")]
    [InlineData("partial record B { public List<int> Items { get; } = []; }", "ReferenceEquals(U.B(), U.B())", "False")]
    [InlineData("public Guid Id { get; init; } = Guid.NewGuid(); partial record B;", "U.B().Id == U.B().Id", "False")]
    [InlineData("partial record A(string First, params int[] Rest);", "((U.A)U.A(\"a\", 1, 2)).Rest.Length", "2")]
    [InlineData("partial record A([CallerMemberName] string Caller = \"\");", "U.A()", "A { Caller = Run }")]
    [InlineData("partial record A(int N) { public A(string text) : this(text.Length) { } }", "U.A(\"abc\")", "A { N = 3 }")]
    [InlineData("partial record A(in int @class, dynamic D);", "((U.A)U.A(1, 2)).@class", "1")]
    [InlineData("[DiscriminatedUnion] partial record G { partial record A(int N); }", "TypeOf(U.A(1)) + U.G.A(2)", "UA { N = 2 }")]
    [InlineData(
        """
        partial record A(int N);
        partial record B(A A);
        public static U Make() => A(1);
        """,
        "U.B((U.A)U.Make())",
        "B { A = A { N = 1 } }")]
    [InlineData("partial record Match(int N); partial record Tag;", "U.Match(1).Match_(m => m.N, _ => 0)", "1")]
    public void A_factory_makes_its_case(string cases, string expression, string expected) =>
        Run($"[DiscriminatedUnion] public partial record U {{ {cases} }}", expression).ShouldBe(expected);

    [Theory]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U<T> where T : struct, IComparable<T>
        {
            partial record A(T V, U<T>? Next = null);
        }
        """,
        "U<int>.A(1)",
        "A { V = 1, Next =  }")]
    [InlineData(
        """
        partial class O<T>
        {
            [DiscriminatedUnion] private partial record U { partial record A(T V); }
            public static object M(T v) => U.A(v);
        }
        """,
        "O<int>.M(1)",
        "A { V = 1 }")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U(int N) : IDisposable
        {
            partial record A(int N) : U(N);
            public void Dispose() { }
        }
        """,
        "U.A(1)",
        "A { N = 1 }")]
    [InlineData("[DiscriminatedUnion] partial record U { partial record A; } class __UFactories;", "U.A()", "A { }")]
    public void So_it_does_in_any_union(string declaration, string expression, string expected) =>
        Run(declaration, expression).ShouldBe(expected);

    [Theory]
    [InlineData("partial record A { public required int N { get; init; } }")]
    [InlineData("partial record A { internal A(int n) { } }")]
    [InlineData("[DiscriminatedUnion] partial record G { [VenumName(\"GA\")] partial record A; } partial record A;")]
    public void A_case_that_cannot_be_made_or_told_apart_has_none(string cases) =>
        UserCode.Compile(Program($"[DiscriminatedUnion] public partial record U {{ {cases} }}", "U.A()")).Ids.ShouldContain("CS1955");

    [Fact]
    public void It_is_obsolete_with_its_case() =>
        UserCode.Compile(Program("[DiscriminatedUnion] public partial record U { [Obsolete(\"old\")] partial record A; }", "U.A()"))
            .Ids.ShouldBe(["CS0618"]);

    [Fact]
    public void It_has_its_cases_documentation()
    {
        const string Documented = """
            [DiscriminatedUnion] partial record U
            {
                /// <summary>Round.</summary>
                /// <param name="R">Half across.</param>
                partial record A(int R);
            }
            """;
        var withDocumentation = UserCode.ParseOptions.WithDocumentationMode(Microsoft.CodeAnalysis.DocumentationMode.Diagnose);
        var code = new UserCode([Documented], parseOptions: withDocumentation).ShouldBeClean();
        var factory = code.Compilation.GetTypeByMetadataName("U").BaseType.GetMembers("A").Single();
        factory.GetDocumentationCommentXml().ShouldContain("Half across.");
    }

    [Theory]
    [InlineData(
        """
        record Base(int N);
        [DiscriminatedUnion] partial record U() : Base(1) { partial record A; }
        """,
        "U.A.Instance",
        "A { N = 1 }")]
    [InlineData("[DiscriminatedUnion] partial record U : object { partial record A; }", "U.A.Instance", "A { }")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U
        {
            partial record A;
            protected virtual bool PrintMembers(StringBuilder b) { b.Append('!'); return true; }
        }
        """,
        "U.A.Instance",
        "A { ! }")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U
        {
            public int Copies;
            private U() { }
            protected U(U other) => Copies = other.Copies + 1;
            partial record A(int N);
        }
        """,
        "(new U.A(1) with { }).Copies",
        "1")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U
        {
            protected virtual Type EqualityContract => typeof(U);
            partial record A;
        }
        """,
        "U.A.Instance == new U.A()",
        "True")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U
        {
            partial record A;
            public sealed override string ToString() => base.ToString()!;
        }
        """,
        "U.A.Instance",
        "U+A")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U
        {
            partial record A(int N);
            public static U operator +(U a, U b) => b;
            public static implicit operator U(int n) => new A(n);
        }
        """,
        "U.A(1) + 2",
        "A { N = 2 }")]
    [InlineData(
        """
        partial class O
        {
            static int A(int n) => n;
            [DiscriminatedUnion]
            public partial record U
            {
                partial record A(int N);
                public static object M() => A(1);
            }
        }
        """,
        "O.U.M()",
        "1")]
    [InlineData(
        """
        static class A { public const int N = 4; }
        [DiscriminatedUnion]
        partial record U
        {
            [DiscriminatedUnion] partial record G { partial record A; }
            public static int M() => A.N;
        }
        """,
        "U.M()",
        "4")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U
        {
            [DiscriminatedUnion] partial record G { partial record A; }
            partial record B(int A);
            public static int A_() => 1;
        }
        """,
        "U.B(2)",
        "B { A = 2 }")]
    [InlineData(
        """
        [DiscriminatedUnion]
        partial record U
        {
            [DiscriminatedUnion] partial record G { partial record A; }
            public static int A() => 1;
        }
        """,
        "U.A()",
        "1")]
    [InlineData("[DiscriminatedUnion] partial record U { partial record A(Tags Other); }", "new U.A(U.Tags.A)", "A { Other = A }")]
    [InlineData(
        "[DiscriminatedUnion] partial record U { partial record GetType; }",
        "((object)U.GetType.Instance).GetType().Name",
        "GetType")]
    [InlineData(
        """
        [Venum]
        partial record V
        {
            partial record X;
            [DiscriminatedUnion] public partial record U { partial record A; }
        }
        """,
        "V.Count switch { _ => V.X.Instance switch { V.X => 1 } }",
        "1")]
    [InlineData(
        """
        [Venum]
        partial record V(IComparer<int> Comparer)
        {
            partial record X() : V(Comparer<int>.Default);
            public int ToEnum<T>() => 5;
        }
        """,
        "V.X.Instance.ToEnum<int>() + V.X.Instance.Comparer.Compare(1, 1)",
        "5")]
    [InlineData(
        """
        partial class O
        {
            static int Comparer => 3;
            [Venum] public partial record V { partial record X; public int N => Comparer; }
        }
        """,
        "O.V.X.Instance.N",
        "3")]
    [InlineData(
        """
        [Venum]
        partial record V
        {
            partial record X;
            partial record Y;
            public static implicit operator int(V v) => v.Ordinal + 1;
        }
        """,
        "V.X.Instance | V.Y.Instance",
        "3")]
    [InlineData(
        """
        [Venum.Unions.Variant<long, double>]
        readonly partial struct V
        {
            public static explicit operator double(V v) => 2.5;
        }
        """,
        "(long)new V(1.0)",
        "2")]
    public void What_compiled_without_the_new_members_gives_the_same(string declaration, string expression, string expected) =>
        Run(declaration, expression).ShouldBe(expected);

    [Theory]
    [InlineData(
        """
        partial record A(int N);
        partial record B(string S);
        partial record C(int X, int Y);
        """,
        "(U)1 + \" \" + (U)\"s\"",
        "A { N = 1 } B { S = s }")]
    [InlineData("[DiscriminatedUnion] partial record G { partial record A(int N = 4); }", "(U)1", "A { N = 1 }")]
    [InlineData("partial record A(int N); public static implicit operator U(int n) => new A(-n);", "(U)1", "A { N = -1 }")]
    [InlineData(
        """
        partial record A(object O);
        partial record B(IDisposable D);
        partial record C(U Next);
        partial record D(A Inner);
        partial record E(int? N);
        """,
        "(U)1",
        "E { N = 1 }")]
    [InlineData(
        """
        partial record A(string S);
        partial record B(string? S);
        partial record C((int X, int Y) P);
        partial record D((int, int) P);
        partial record E(int[] N);
        """,
        "((U)new int[0]).IsE",
        "True")]
    public void A_value_converts_to_the_case_that_holds_it(string cases, string expression, string expected) =>
        Run($"[DiscriminatedUnion(ImplicitConversions = true)] public partial record U {{ {cases} }}", expression).ShouldBe(expected);

    [Fact]
    public void A_type_that_two_cases_share_does_not()
    {
        const string Union = """
            [DiscriminatedUnion(ImplicitConversions = true)]
            partial record U { partial record A(int N); partial record B(int N); }
            """;
        UserCode.Compile(Program(Union, "(U)1")).Ids.ShouldBe(["CS0030"]);
    }

    [Fact]
    public void Nor_does_it_reach_a_wider_case()
    {
        const string Cases = "partial record A(int N); partial record B(int N); partial record C(decimal D);";
        var code = UserCode.Compile(Program($"[DiscriminatedUnion(ImplicitConversions = true)] partial record U {{ {Cases} }}", "(U)1"));
        UserCode.Message(code.Diagnostics.ShouldHaveSingleItem()).ShouldContain("Several cases of 'U' hold 'int'");
    }

    private static string Program(string declaration, string expression) => $$"""
        {{Usings}}{{declaration}}
        static class Program
        {
            static string TypeOf<T>(T value) => typeof(T).Name;
            public static object Run() => {{expression}};
        }
        """;

    private static string Run(string declaration, string expression) =>
        UserCode.Compile(Program(declaration, expression)).ShouldBeClean().Run().ToString();
}
