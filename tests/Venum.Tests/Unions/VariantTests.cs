using System.Runtime.CompilerServices;
using CsCheck;
using OneOf;
using Venum.Unions;
using Token = Venum.Unions.Variant<int, char>;

namespace Venum.Tests.Unions;

public class VariantTests
{
    [Fact]
    public void Copy_clones_what_can_be_cloned()
    {
        Variant<int[], string> original = new[] { 1 };
        original.Copy().AsT0.ShouldSatisfyAllConditions(copy => copy.ShouldBe([1]), copy => copy.ShouldNotBeSameAs(original.AsT0));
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

    private readonly struct Size : IVariantVisitor<int>
    {
        public int Visit<T>(T value) => Unsafe.SizeOf<T>();
    }
}
