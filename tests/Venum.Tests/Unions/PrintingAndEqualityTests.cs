using System.Globalization;
using System.Text.Json;
using Venum.Unions;

namespace Venum.Tests.Unions;

public partial class PrintingAndEqualityTests
{
    private static readonly CultureInfo Commas = new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };

    [Fact]
    public void A_format_and_a_culture_reach_the_value()
    {
        Variant<decimal, string> variant = 1234.5m;
        Amount named = 1234.5;
        Optional<decimal> optional = 1234.5m;
        Result<decimal, string> result = 1234.5m;

        string.Create(Commas, $"{variant:N2} {named:N2} {optional:N2} {result:N2}")
            .ShouldBe("1.234,50 1.234,50 Some(1.234,50) Ok(1.234,50)");
        string.Format(Commas, "{0} {1} {2} {3}", variant, named, optional, result).ShouldBe("1234,5 1234,5 Some(1234,5) Ok(1234,5)");
    }

    [Fact]
    public void They_reach_through_nested_values_and_collected_lists()
    {
        Optional<Variant<double, string>>[] nested = [(Variant<double, string>)0.5, (Variant<double, string>)"text"];
        string.Create(Commas, $"{nested.Collect():F2}").ShouldBe("Some([0,50, text])");
    }

    [Fact]
    public void A_format_for_the_value_leaves_the_error_and_other_cases_readable()
    {
        Result<DateOnly, double> failed = 0.5;
        Variant<double, Guid> id = Guid.Empty;

        string.Create(Commas, $"{failed:yyyy-MM-dd}").ShouldBe("Error(0,5)");
        string.Create(Commas, $"{id:F2}").ShouldBe(Guid.Empty.ToString());
    }

    [Theory]
    [InlineData("N2", "12.50 01/02/2020")]
    [InlineData("F1", "12.5 01/02/2020")]
    [InlineData("0.00", "12.50 01/02/2020")]
    [InlineData("#,##0 kg", "13 kg 01/02/2020")]
    [InlineData("yyyy-MM-dd", "12.5 2020-01-02")]
    [InlineData("O", "12.5 2020-01-02")]
    public void A_number_and_a_date_each_take_only_their_own_format(string format, string expected)
    {
        IFormattable[] cells = [(Variant<decimal, DateOnly>)12.5m, (Variant<decimal, DateOnly>)new DateOnly(2020, 1, 2)];
        string.Join(' ', cells.Select(cell => cell.ToString(format, CultureInfo.InvariantCulture))).ShouldBe(expected);
    }

    [Fact]
    public void The_halves_of_a_result_print_as_a_result_does() => $"{Result.Ok(1)} {Result.Error("boom")}".ShouldBe("Ok(1) Error(boom)");

    [Fact]
    public void What_has_no_type_yet_is_not_written_as_an_empty_object()
    {
        static string Refusal<T>(T value) => Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize(value)).Message;

        Refusal(new { Label = Optional.None }).ShouldContain("as in Optional<T>.None");
        Refusal(Result.Ok(1)).ShouldContain("as in Result<T, TError>.Ok(...)");
        Refusal<object>(Result.Error("boom")).ShouldContain("as in Result<T, TError>.Error(...)");
        JsonSerializer.Serialize(Result.Ok()).ShouldBe("{}");
    }

    [Fact]
    public void A_variant_with_its_own_formatting_gets_no_other() => default(Formatted).ShouldNotBeAssignableTo<IFormattable>();

    [Fact]
    public void What_holds_no_value_prints_as_without_a_format() =>
        string.Create(Commas, $"{Optional<int>.None:N2} {default(Result<int, string>):N2} {default(Variant<int, char>):N2}")
            .ShouldBe($"None Invalid (Uninitialized) {default(Variant<int, char>).ToString()}");

    [Fact]
    public void A_variant_with_its_own_text_keeps_it() => $"{(Secret)5}".ShouldBe("hidden");

    [Fact]
    public void Collected_lists_compare_and_print_by_content()
    {
        Result<int, string>[] results = [1, 2];
        Optional<int>[] optionals = [1, 2];

        (results.Collect() == results.Collect()).ShouldBeTrue();
        (results.Collect() == results.Take(1).Collect()).ShouldBeFalse();
        results.Collect().GetHashCode().ShouldBe(results.Collect().GetHashCode());
        results.Collect().ToString().ShouldBe("Ok([1, 2])");
        (optionals.Collect() == optionals.Collect()).ShouldBeTrue();
        results.Collect().Get().ShouldBeAssignableTo<List<int>>().ShouldBe([1, 2]);
    }

    [Fact]
    public void A_collected_list_equals_another_list_in_a_structural_union()
    {
        Result<int, string>[] results = [1, 2];
        new Bag.Full(results.Collect().Get()).ShouldBe(new Bag.Full(new List<int> { 1, 2 }));
    }

    [Fact]
    public void A_holder_of_object_equals_its_boxed_self()
    {
        var (some, result) = (Optional.Some<object>(1), Result<object, string>.Ok(1));
        var (failed, variant) = (Result<int, object>.Error("why"), Variant<object, int>.FromT1(1));

        Optional<object>.None.Equals((object)Optional<object>.None).ShouldBeTrue();
        some.Equals((object)some).ShouldBeTrue();
        result.Equals((object)result).ShouldBeTrue();
        failed.Equals((object)failed).ShouldBeTrue();
        variant.Equals((object)variant).ShouldBeTrue();
        some.Equals((object)Optional<object>.None).ShouldBeFalse();
    }

    [Fact]
    public void Nesting_on_purpose_still_nests()
    {
        Optional.Some<object>(Optional<object>.None).IsSome.ShouldBeTrue();
        Optional.Some(1).Map(_ => (object)Optional<object>.None).IsSome.ShouldBeTrue();
        Variant<object, int>.FromT0(Variant<object, int>.FromT1(1)).Index.ShouldBe(0);
    }

    [Fact]
    public void None_converts_to_every_optional_and_is_never_a_value()
    {
        static Optional<int> Even(int n) => n % 2 == 0 ? n : Optional.None;
        static Optional<T> Hidden<T>(T value) => value;
        (Optional<object> anything, Optional<ValueType> anyStruct) = (Optional.None, Optional.None);
        Optional<Optional<int>> nested = Optional.None;

        (Even(2), Even(3)).ShouldBe((Optional.Some(2), default));
        (Even(3) == Optional.None).ShouldBeTrue();
        new[] { anything.IsSome, anyStruct.IsSome, nested.IsSome, Hidden<object>(Optional.None).IsSome }.ShouldAllBe(isSome => !isSome);
        Should.Throw<ArgumentNullException>(() => Optional.Some<object>(Optional.None)).Message.ShouldContain("Optional.None");
    }

    [Fact]
    public void Null_still_converts_to_none()
    {
        Optional<string> text = null;
        (text == null).ShouldBeTrue();
    }

    [Variant<double, string>]
    private readonly partial struct Amount;

    [Variant<int, string>]
    private readonly partial struct Secret
    {
        public override string ToString() => "hidden";
    }

    [Variant<int, string>]
    private readonly partial struct Formatted
    {
        public string ToString(string format, IFormatProvider provider) => Index.ToString(format, provider);
    }

    [DiscriminatedUnion(StructuralEquality = true)]
    private partial record Bag
    {
        partial record Full(IReadOnlyList<int> Items);
    }
}
