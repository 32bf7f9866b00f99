using Venum.Unions;

namespace Venum.Tests.Unions;

/// <summary>Anything converts to object, so a result of object could take a failure for its value.</summary>
public class ResultConversionTests
{
    [Fact]
    public void An_error_of_a_derived_type_stays_an_error()
    {
        Result<object, Exception> result = Result.Error(new IOException());
        result.GetError().ShouldBeOfType<IOException>();
    }

    [Fact]
    public void A_value_of_a_derived_type_stays_a_value()
    {
        Result<IComparable, object> result = Result.Ok("text");
        result.Get().ShouldBe("text");
    }

    [Fact]
    public void A_half_that_the_build_cannot_see_throws_if_it_does_not_fit()
    {
        object half = Result.Ok(5);
        Should.Throw<InvalidCastException>(() => Hidden<long, object>(half)).Message.ShouldEndWith("Write Result.Ok<Int64>(...).");
    }

    [Fact]
    public void A_failed_result_that_the_build_cannot_see_stays_a_failure() =>
        HiddenValue<object, string>(Result<int, string>.Error("why")).GetError().ShouldBe("why");

    [Fact]
    public void A_successful_result_that_the_build_cannot_see_stays_a_success() =>
        Hidden<int, object>(Result<int, string>.Ok(5)).Get().ShouldBe(5);

    [Fact]
    public void A_boxed_result_on_its_own_side_stays_nested() =>
        HiddenValue<object, string>(Result<int, string>.Ok(5)).Get().ShouldBe(Result<int, string>.Ok(5));

    [Fact]
    public void A_boxed_default_result_is_no_success() =>
        Should.Throw<InvalidVariantException>(() => HiddenValue<object, string>(default(Result<int, string>)));

    [Theory]
    [InlineData("Result<long, object> s = Result.Ok(5);")]
    [InlineData("Result<object, long> s = Result.Error(\"why\");")]
    [InlineData("Result<object, string> s = r;")]
    [InlineData("Result<int, object> s = r;")]
    [InlineData("Result<dynamic, string>? s = r;")]
    [InlineData("_ = (Result<ValueType, string>)r;")]
    [InlineData("_ = r == Result<object, string>.Ok(1);")]
    [InlineData("(Result<object, string>, int) s = (r, 1); _ = s;")]
    [InlineData("var t = (r, 1); (Result<object, string>, int) s = t;")]
    [InlineData("var t = (r, 1); (Result<object, string> s, _) = t;")]
    [InlineData("foreach (Result<object, string> s in new[] { r }) { }")]
    [InlineData("Result<object, string>[] s = [.. new[] { r }];")]
    [InlineData("Result<int, string>? maybe = r; _ = maybe ?? Result<object, string>.Ok(1);")]
    [InlineData("Optional<object> s = Optional<int>.None;")]
    public void A_conversion_that_would_hide_the_half_is_an_error(string statements) => Compile(statements).Ids.ShouldBe(["VENUM204"]);

    [Theory]
    [InlineData("Result<object, Exception> s = Result.Error(new FormatException());")]
    [InlineData("Result<long?, object> s = Result.Ok(5L);")]
    [InlineData("Result<Result<int, string>, string> s = r;")]
    [InlineData("var s = Result<object, string>.Ok(r);")]
    [InlineData("Result<object, string> s = r.Map(value => (object)value);")]
    [InlineData("Result<object, string> s = 5; object boxed = r;")]
    public void Other_conversions_compile(string statements) => Compile(statements).ShouldBeClean();

    private static Result<T, TError> Hidden<T, TError>(TError error) => error;

    private static Result<T, TError> HiddenValue<T, TError>(T value) => value;

    private static UserCode Compile(string statements) =>
        UserCode.Compile($"using System; using Venum.Unions; class C {{ void M(Result<int, string> r) {{ {statements} }} }}");
}
