using System.Runtime.CompilerServices;
using CsCheck;
using OneOf;
using Venum.Unions;
using Token = Venum.Unions.Variant<int, char>;

namespace Venum.Tests.Unions;

public class VariantTests
{
    private static readonly string[] CaseTypes = ["int", "string", "double", "char", "bool", "long", "byte", "decimal", "short"];
    private static readonly string[] CaseValues = ["1", "\"s\"", "2.5", "'c'", "true", "6L", "(byte)7", "8m", "(short)9"];

    public static TheoryData<int> Arities => [.. Enumerable.Range(1, 9)];

    [Theory]
    [MemberData(nameof(Arities))]
    public void Every_member_works_for_every_case_of_every_arity(int arity)
    {
        var types = string.Join(", ", CaseTypes[..arity]);
        var indexes = Enumerable.Range(0, arity).ToList();
        string Each(Func<int, string> text, string separator = ", ") => string.Join(separator, indexes.Select(text));
        string Checks(string variant, int i) => $$"""
            {
                {{variant}} v = {{CaseValues[i]}}; var x = {{CaseValues[i]}}; OneOf.OneOf<{{types}}> o = v; var seen = -1;
                v.Switch({{Each(j => $"_ => seen = {j}")}});
                results.AddRange(new[]
                {
                    v.Index == {{i}}, seen == {{i}}, o.Index == {{i}}, v == o, v == new {{variant}}(x), v == {{variant}}.FromT{{i}}(x), v == {{variant}}.Create(x), v == v.Copy(),
                    v == {{variant}}.From((Generic)o), v == {{variant}}.From((Named)o), v != default({{variant}}), v.GetHashCode() == v.Copy().GetHashCode(),
                    {{Each(j => $"v.IsT{j} == {(i == j ? "true" : "false")} && v.Is<{CaseTypes[j]}>() == v.IsT{j} && v.TryGetValue(out {CaseTypes[j]}{(j == 1 ? "?" : "")} _) == v.IsT{j}")}},
                    v.AsT{{i}} == x, v.Get<{{CaseTypes[i]}}>() == x, x.Equals(v.Value), v.ToString() == x.ToString(), v.Apply(value => x.Equals(value)),
                    v.Match({{Each(j => $"_ => {j}")}}) == {{i}}, v.Match(10, {{Each(j => $"(s, _) => s + {j}")}}) == 10 + {{i}},
                    v.MatchAsync({{Each(j => $"_ => System.Threading.Tasks.Task.FromResult({j})")}}).Result == {{i}},
                    v.MapT{{i}}(value => new[] { value }).AsT{{i}}[0] == x, {{Each(j => $"v.MapT{j}(value => value).Index == {i}")}},
                    {{(arity > 1 ? Each(j => i == j ? $"v.TryPickT{j}(out var p{j}, out _) && p{j} == x" : $"!v.TryPickT{j}(out _, out var r{j}) && r{j}.ToString() == x.ToString()") : "true")}},
                });
            }
            """;

        var results = (List<bool>)UserCode.Compile($$"""
            using Venum.Unions; using Generic = Venum.Unions.Variant<{{types}}>;
            [Variant<{{types}}>(Names = [{{Each(j => $"\"T{j}\"")}}])] readonly partial struct Named;
            public static class Program
            {
                public static object Run() { var results = new System.Collections.Generic.List<bool>(); {{Each(i => Checks("Generic", i) + Checks("Named", i), "")}} return results; }
            }
            """).ShouldBeClean().Run();
        results.Count.ShouldBeGreaterThan(40 * arity);
        results.IndexOf(false).ShouldBe(-1);
    }

    [Fact]
    public void Each_way_of_becoming_invalid_has_its_reason()
    {
        var cause = new FormatException("bad digit");
        Token moved = 5;
        moved.Move().ShouldBe((Token)5);
        var original = new Variant<int, Unclonable>(new Unclonable());

        (new Token[1])[0].Error.Reason.ShouldBe(InvalidReason.Uninitialized);
        moved.Error.Reason.ShouldBe(InvalidReason.MovedFrom);
        original.Copy().Error.ShouldSatisfyAllConditions(e => e.Reason.ShouldBe(InvalidReason.CopyThrew), e => e.InnerException.ShouldBeOfType<NotSupportedException>());
        original.IsValid.ShouldBeTrue();
        var error = Variant<char, string, int>.From(Token.Try(() => throw cause)).Error;
        (error.Reason, error.InnerException).ShouldBe((InvalidReason.ConstructionThrew, cause));
        error.Message.ShouldContain("bad digit");
        Should.Throw<OperationCanceledException>(() => Token.Try(() => throw new OperationCanceledException()));
    }

    [Fact]
    public void Copy_clones_what_can_be_cloned()
    {
        Variant<int[], string> original = new[] { 1 };
        original.Copy().AsT0.ShouldSatisfyAllConditions(copy => copy.ShouldBe([1]), copy => copy.ShouldNotBeSameAs(original.AsT0));
    }

    [Fact]
    public void Every_way_to_the_value_of_an_invalid_variant_throws()
    {
        Token v = default;
        Action[] ways =
        [
            () => _ = v.Value, () => _ = v.AsT0, () => v.Get<char>(), () => v.TryGetValue(out int _), () => v.TryPickT1(out _, out _), () => v.MapT0(i => i),
            () => v.Match(i => 0, c => 0), () => v.Switch(i => { }, c => { }), () => v.Match(0, (_, _) => 0, (_, _) => 0), () => v.Apply(_ => 0), () => v.Apply(new TypeName()),
            () => v.SwitchAsync(_ => Task.CompletedTask, _ => Task.CompletedTask), () => _ = (OneOf<int, char>)v, () => _ = ((IOneOf)v).Value, () => v.Move(),
        ];
        ways.Select(way => Record.Exception(way)).ShouldAllBe(error => error is InvalidVariantException);
        (v.Index, v.IsT0, v.Is<int>(), !v, v ? 1 : 0, v == default, v.ToString()).ShouldBe((-1, false, false, true, 0, true, "Invalid (Uninitialized)"));
        v.Match(i => "", c => "", invalid: error => error.Message).ShouldStartWith("This Variant<Int32, Char> is invalid (Uninitialized)");
    }

    [Fact]
    public void The_wrong_case_is_an_error_that_names_both_types()
    {
        Should.Throw<InvalidOperationException>(() => Token.Create<int>('a').AsT1).Message.ShouldStartWith("The variant holds Int32 (case 0), not Char (case 1).");
        static Token CreateAny<T>(T value) => Token.Create(value);
        Should.Throw<InvalidOperationException>(() => CreateAny("text")).Message.ShouldStartWith("String is no case");
    }

    [Fact]
    public void Awkward_cases_work()
    {
        new Variant<IComparable, object>(5).Index.ShouldBe(0);
        (Variant<int, int>.FromT1(3) == Variant<int, int>.FromT0(3), Variant<int, int>.FromT1(3).Get<int>()).ShouldBe((false, 3));
        var none = Variant<int, string>.FromT1(null);
        (none.IsValid, none.ToString(), none == Variant<int, string>.FromT1(null), none.GetHashCode() == none.Copy().GetHashCode()).ShouldBe((true, "null", true, true));
    }

    [Fact]
    public void Round_trips_equality_and_hashing_agree_with_OneOf()
    {
        var values = Gen.OneOf(
            Gen.Int[0, 2].Select(OneOf<int, string, double>.FromT0),
            Gen.OneOfConst("a", "b", null).Select(OneOf<int, string, double>.FromT1),
            Gen.OneOfConst(0.0, -0.0, 1.0, double.NaN).Select(OneOf<int, string, double>.FromT2));
        Gen.Select(values, values).Holds(pair =>
        {
            Variant<int, string, double> a = pair.Item1, b = pair.Item2;
            ((OneOf<int, string, double>)a).Equals(pair.Item1).ShouldBeTrue();
            (a == b).ShouldBe(pair.Item1.Equals(pair.Item2));
            (a != b || a.GetHashCode() == b.GetHashCode()).ShouldBeTrue();
        });
    }

    [Fact]
    public void Making_matching_comparing_and_hashing_allocate_nothing()
    {
        var result = 0;
        Allocations.Of(() =>
        {
            Token a = 5, b = Token.Create('x');
            Cell cell = 2.5;
            result = a.Match(1, static (s, i) => s + i, static (_, _) => 0) + (a == b ? 100 : 0) + (a.GetHashCode() == b.GetHashCode() ? 100 : 0) + b.Apply<Size, int>(default)
                + Variant<char, int>.From(a).Get<int>() + (cell == 2.5 && cell.GetHashCode() != 0 ? 1 : 0);
        }).ShouldBe(0);
        result.ShouldBe(6 + 2 + 5 + 1);
    }

    [Fact]
    public void A_variant_is_one_reference_bigger_than_its_OneOf() =>
        (Unsafe.SizeOf<Variant<long, string, Guid>>() - Unsafe.SizeOf<OneOf<long, string, Guid>>()).ShouldBe(IntPtr.Size);

    private sealed class Unclonable : ICloneable
    {
        public object Clone() => throw new NotSupportedException();
    }

    private sealed class TypeName : IVariantVisitor<string>
    {
        public string Visit<T>(T value) => typeof(T).Name;
    }

    private readonly struct Size : IVariantVisitor<int>
    {
        public int Visit<T>(T value) => Unsafe.SizeOf<T>();
    }
}
