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
        string Pick(int held, int j) => held == j
            ? $"v.TryPickT{j}(out var p{j}, out _) && p{j} == x"
            : $"!v.TryPickT{j}(out _, out var r{j}) && r{j}.ToString() == x.ToString()";
        string Ask(int held, int j) => $"""
            v.IsT{j} == {(held == j ? "true" : "false")}
                && v.Is<{CaseTypes[j]}>() == v.IsT{j}
                && v.TryGetValue(out {CaseTypes[j]}{(j == 1 ? "?" : "")} _) == v.IsT{j}
            """;
        string Checks(string variant, int i) => $$"""
            {
                {{variant}} v = {{CaseValues[i]}}; var x = {{CaseValues[i]}}; OneOf.OneOf<{{types}}> o = v; var seen = -1;
                v.Switch({{Each(j => $"_ => seen = {j}")}});
                results.AddRange(new[]
                {
                    v.Index == {{i}}, seen == {{i}}, o.Index == {{i}}, v == o,
                    v == new {{variant}}(x), v == {{variant}}.FromT{{i}}(x), v == {{variant}}.Create(x), v == v.Copy(),
                    v == {{variant}}.From((Generic)o), v == {{variant}}.From((Named)o),
                    v != default({{variant}}), v.GetHashCode() == v.Copy().GetHashCode(),
                    {{Each(j => Ask(i, j))}},
                    v.AsT{{i}} == x, v.Get<{{CaseTypes[i]}}>() == x, x.Equals(v.Value),
                    v.ToString() == x.ToString(), v.Apply(value => x.Equals(value)),
                    v.Match({{Each(j => $"_ => {j}")}}) == {{i}}, v.Match(10, {{Each(j => $"(s, _) => s + {j}")}}) == 10 + {{i}},
                    v.MatchAsync({{Each(j => $"_ => System.Threading.Tasks.Task.FromResult({j})")}}).Result == {{i}},
                    v.MapT{{i}}(value => new[] { value }).AsT{{i}}[0] == x, {{Each(j => $"v.MapT{j}(value => value).Index == {i}")}},
                    {{(arity > 1 ? Each(j => Pick(i, j)) : "true")}},
                });
            }
            """;

        var results = (List<bool>)UserCode.Compile($$"""
            using Venum.Unions; using Generic = Venum.Unions.Variant<{{types}}>;
            [Variant<{{types}}>(Names = [{{Each(j => $"\"T{j}\"")}}])] readonly partial struct Named;
            public static class Program
            {
                public static object Run()
                {
                    var results = new System.Collections.Generic.List<bool>();
                    {{Each(i => Checks("Generic", i) + Checks("Named", i), "")}}
                    return results;
                }
            }
            """).ShouldBeClean().Run();
        results.Count.ShouldBeGreaterThan(40 * arity);
        results.IndexOf(false).ShouldBe(-1);
    }

    [Fact]
    public void A_variant_that_was_never_set_is_invalid() => (new Token[1])[0].Error.Reason.ShouldBe(InvalidReason.Uninitialized);

    [Fact]
    public void Move_takes_the_value_and_leaves_an_invalid_variant()
    {
        Token moved = 5;
        moved.Move().ShouldBe((Token)5);
        moved.Error.Reason.ShouldBe(InvalidReason.MovedFrom);
    }

    [Fact]
    public void A_copy_that_throws_is_invalid_and_leaves_the_original()
    {
        var original = new Variant<int, Unclonable>(new Unclonable());
        original.Copy().Error.ShouldSatisfyAllConditions(
            error => error.Reason.ShouldBe(InvalidReason.CopyThrew),
            error => error.InnerException.ShouldBeOfType<NotSupportedException>());
        original.IsValid.ShouldBeTrue();
    }

    [Fact]
    public void A_construction_that_throws_keeps_its_cause_through_a_conversion()
    {
        var cause = new FormatException("bad digit");
        var error = Variant<char, string, int>.From(Token.Try(() => throw cause)).Error;
        (error.Reason, error.InnerException).ShouldBe((InvalidReason.ConstructionThrew, cause));
        error.Message.ShouldContain("bad digit");
    }

    [Fact]
    public void Try_does_not_catch_cancellation() =>
        Should.Throw<OperationCanceledException>(() => Token.Try(() => throw new OperationCanceledException()));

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
            () => _ = v.Value,
            () => _ = v.AsT0,
            () => v.Get<char>(),
            () => v.TryGetValue(out int _),
            () => v.TryPickT1(out _, out _),
            () => v.MapT0(i => i),
            () => v.Match(i => 0, c => 0),
            () => v.Switch(i => { }, c => { }),
            () => v.Match(0, (_, _) => 0, (_, _) => 0),
            () => v.Apply(_ => 0),
            () => v.Apply(new TypeName()),
            () => v.SwitchAsync(_ => Task.CompletedTask, _ => Task.CompletedTask),
            () => _ = (OneOf<int, char>)v,
            () => _ = ((IOneOf)v).Value,
            () => v.Move(),
        ];
        ways.Select(way => Record.Exception(way)).ShouldAllBe(error => error is InvalidVariantException);
    }

    [Fact]
    public void An_invalid_variant_can_still_be_asked_compared_and_printed()
    {
        Token v = default;
        (v.Index, v.IsT0, v.Is<int>()).ShouldBe((-1, false, false));
        (!v, v ? 1 : 0, v == default).ShouldBe((true, 0, true));
        v.ToString().ShouldBe("Invalid (Uninitialized)");
    }

    [Fact]
    public void Match_can_take_a_handler_for_an_invalid_variant()
    {
        Token v = default;
        v.Match(i => "", c => "", invalid: error => error.Message).ShouldStartWith("This Variant<Int32, Char> is invalid (Uninitialized)");
    }

    [Fact]
    public void The_wrong_case_is_an_error_that_names_both_types() =>
        Should.Throw<InvalidOperationException>(() => Token.Create<int>('a').AsT1)
            .Message.ShouldStartWith("The variant holds Int32 (case 0), not Char (case 1).");

    [Fact]
    public void A_type_that_is_no_case_is_an_error_that_names_it()
    {
        static Token CreateAny<T>(T value) => Token.Create(value);
        Should.Throw<InvalidOperationException>(() => CreateAny("text")).Message.ShouldStartWith("String is no case");
    }

    [Fact]
    public void A_value_that_fits_two_cases_takes_the_more_specific() => new Variant<IComparable, object>(5).Index.ShouldBe(0);

    [Fact]
    public void Two_cases_of_one_type_stay_apart() =>
        (Variant<int, int>.FromT1(3) == Variant<int, int>.FromT0(3), Variant<int, int>.FromT1(3).Get<int>()).ShouldBe((false, 3));

    [Fact]
    public void A_case_may_hold_null()
    {
        var none = Variant<int, string>.FromT1(null);
        (none.IsValid, none.ToString()).ShouldBe((true, "null"));
        (none == Variant<int, string>.FromT1(null), none.GetHashCode()).ShouldBe((true, none.Copy().GetHashCode()));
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
            result = a.Match(1, static (s, i) => s + i, static (_, _) => 0);
            result += a == b ? 100 : 0;
            result += a.GetHashCode() == b.GetHashCode() ? 100 : 0;
            result += b.Apply<Size, int>(default);
            result += Variant<char, int>.From(a).Get<int>();
            result += cell == 2.5 && cell.GetHashCode() != 0 ? 1 : 0;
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
