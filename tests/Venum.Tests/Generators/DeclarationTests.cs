using Microsoft.CodeAnalysis;

namespace Venum.Tests.Generators;

public class DeclarationTests
{
    private const string AwkwardNames = "Name Count System Switch Match @class Tag Tags Names Instance Values Ordinal "
        + "Parse GetType Venum state task TResult global record Foo foo_ FromTag IsName";

    [Theory]
    [InlineData("Venum")]
    [InlineData("Venum(AllowNull = true, Retention = Retention.Class)")]
    [InlineData("DiscriminatedUnion")]
    public void Any_name_may_be_a_case(string attribute)
    {
        var cases = string.Concat(AwkwardNames.Split(' ').Select(name => $"partial record {(char.IsLower(name[0]) ? "@" : "")}{name};"));
        UserCode.Compile($$"""
            [{{attribute}}] public partial record Word { {{cases}} }
            public static class Program
            {
                public static object Run() => $"{Word.@class.Instance.Tag_} {Word.Instance.Instance_.Tag_} {(int)Word.Tags_.Count}";
            }
            """).ShouldBeClean().Run().ShouldBe("class Instance 1");
    }

    [Fact]
    public void Parameters_may_be_named_like_types_cases_and_inherited_members() => UserCode.Compile("""
        [DiscriminatedUnion]
        public partial record Token
        {
            partial record String(string Value);
            partial record Value(int String, string Tag);
        }
        [Venum] public partial record Span(int Min, int Max, [VenumKey] int Count) { partial record Few() : Span(1, 3, 2); }
        public static class Program
        {
            public static object Run() =>
                $"{new Token.String("s")} {new Token.Value(1, "t") is { String: 1, Tag: "t" }} {Span.FromCount(2).Max}";
        }
        """).ShouldBeClean().Run().ShouldBe("String { Value = s } True 3");

    [Fact]
    public void Types_may_be_declared_anywhere() => UserCode.Compile("""
        namespace A { [Venum] public partial record Kind { partial record X; } [Venum] public partial record KIND { partial record X; } }
        namespace B.@namespace { [Venum] internal partial record Kind { internal partial record Y; } }
        [DiscriminatedUnion] partial record Kind { partial record Z; }
        [DiscriminatedUnion] partial record Kind<T> where T : class, System.IComparable<T>, new() { partial record Z(T Value); }
        public static partial class Holder
        {
            [Venum] private partial record Secret { partial record S; }
            public static string First => Secret.Values[0].Name;
        }
        public readonly partial struct Box<T>
        {
            public partial interface IInner { [Venum] public partial record Kind { partial record W; } }
        }
        public partial record struct Pair
        {
            [Venum]
            public partial record Side : Venum<Side>
            {
                partial record Left { private Left() { } }
            }
        }
        public static class Program
        {
            public static object Run() =>
                $"{A.Kind.Parse("x")}{B.@namespace.Kind.Y.Instance}{Kind.Z.Instance.Tag}"
                + $"{Holder.First}{Box<int>.IInner.Kind.Values[0]}{Pair.Side.Left.Instance}";
        }
        """).ShouldBeClean().Run().ShouldBe("XYZSWLeft");

    [Fact]
    public void Strict_settings_give_no_warning_from_generated_code() => new UserCode(
        ["""
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Other")]
        /// <summary>Documented.</summary>
        [Venum] public partial record Old { [System.Obsolete("no", DiagnosticId = "OLD1")] partial record A; partial record B; }
        /// <summary>Documented.</summary>
        [DiscriminatedUnion] public partial record Older {
            /// <summary>Documented.</summary>
            /// <param name="Text">Documented.</param>
            [System.Obsolete] partial record A(string Text); partial record B; }
        """],
        configure: options => options.WithNullableContextOptions(NullableContextOptions.Disable),
        parseOptions: UserCode.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose)).ShouldBeClean();

    [Fact]
    public void Names_stay_text() => UserCode.Compile("""
        [Venum] public partial record Odd { [VenumName("a\"b\\c\n</summary>{0}\u2028")] partial record A; }
        public static class Program { public static object Run() => Odd.ValueOf(Odd.Names.A).Name; }
        """).ShouldBeClean().Run().ShouldBe("a\"b\\c\n</summary>{0}\u2028");

    [Fact]
    public void Behaviour_may_lie_in_other_files_and_helpers_are_no_constants() => UserCode.Compile(
        """
        public partial record Op
        {
            partial record B { public int Extra => 1; }
            private record Helper(int X);
            public record struct Point(int X);
        }
        """,
        "[Venum] public partial record Op { partial record A; partial record B; }",
        "public static class Program { public static object Run() => string.Join(',', Op.Values); }").ShouldBeClean().Run().ShouldBe("A,B");

    [Fact]
    public void UniformConstructors_can_be_turned_off() => UserCode.Compile("""
        [Venum(UniformConstructors = false)] public partial record V
        {
            private V(int size) => Size = size;
            private V(string text) => Size = text.Length;
            public int Size { get; }
            partial record A() : V(7);
            partial record B() : V("xy");
        }
        public static class Program { public static object Run() => V.A.Instance.Size + V.B.Instance.Size; }
        """).ShouldBeClean().Run().ShouldBe(9);

    [Fact]
    public void Lambda_forms_are_left_out_above_64_cases()
    {
        static bool HasMatch(int size) =>
            !UserCode.Compile(SizedVenums.Source(size)).Compilation.GetTypeByMetadataName("Sized").GetMembers("Match").IsEmpty;
        (HasMatch(64), HasMatch(65)).ShouldBe((true, false));
    }

    [Fact, Trait(nameof(Speed), Speed.Slow)]
    public void A_venum_may_have_4096_constants()
    {
        const string Program = """
            public static class Program
            {
                public static object Run() => (~VenumSet<Sized>.Empty).Without(Sized.Parse("c4095")).Count;
            }
            """;
        UserCode.Compile(SizedVenums.Source(4096), Program).Run().ShouldBe(4095);
    }

    [Fact, Trait(nameof(Speed), Speed.Slow)]
    public void One_more_is_an_error() =>
        UserCode.Compile(SizedVenums.Source(4097)).FromGenerator.ShouldHaveSingleItem().Id.ShouldBe("VENUM008");

    [Fact, Trait(nameof(Speed), Speed.Slow)]
    public void Half_typed_code_never_breaks_the_generator()
    {
        const string Code = """
            [Venum(Retention = Retention.Class)]
            partial record V([VenumKey] int K)
            {
                [VenumName("a", Aliases = ["b"])] partial record A() : V(1);
                [VenumFallback] partial record B() : V(K: 2);
            }
            [DiscriminatedUnion(TagName = "t")]
            partial record U<T> where T : class
            {
                partial record A(T X);
                [DiscriminatedUnion] partial record B { partial record C; }
            }
            [Venum.Unions.Variant<int, string>(Names = ["I", "S"])] partial struct N; [Venum.Unions.Variant(typeof(int))] partial struct M;
            """;
        for (var length = 0; length < Code.Length; length += 2)
        {
            foreach (var text in new[] { Code[..length], Code.Remove(length, 1) })
            {
                UserCode.Compile(text).FromGenerator.ShouldAllBe(found => found.Id.StartsWith("VENUM"), text);
            }
        }
    }
}
