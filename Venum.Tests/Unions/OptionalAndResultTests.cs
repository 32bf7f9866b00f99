using System.Globalization;
using CsCheck;
using Venum.Unions;

namespace Venum.Tests.Unions;

public class OptionalAndResultTests
{
    [Fact]
    public void An_optional_is_a_value_or_none()
    {
        var (some, none) = (Optional.Some("a"), default(Optional<string>));
        (some.IsSome, some.Get(), some ? 1 : 0, some.ToString(), some.ToNullable()).ShouldBe((true, "a", 1, "Some(a)", "a"));
        (none == Optional<string>.None, none.GetOr("b"), none.TryGetValue(out _), none.Match(some: _ => 1, none: () => 2)).ShouldBe((true, "b", false, 2));
        (Optional.FromNullable((int?)null).ToNullable(), Optional.FromNullable((int?)3).Get(), Optional.FromNullable((string)null)).ShouldBe((null, 3, none));
        Should.Throw<InvalidOperationException>(() => none.Get());
        Should.Throw<ArgumentNullException>(() => Optional.Some<string>(null));
    }

    [Fact]
    public void A_default_result_is_invalid()
    {
        var result = default(Result<int, string>);
        (result.IsOk, result.IsError, result == Result<int, string>.Ok(0)).ShouldBe((false, false, false));
        Action[] ways = [() => result.Get(), () => result.GetError(), () => result.GetOr(1), () => result.Map(x => x), () => result.MapError(x => x), () => result.Match(ok: x => x, error: _ => 0)];
        ways.Select(way => Record.Exception(way)).ShouldAllBe(error => error is InvalidVariantException);
    }

    [Fact]
    public void Map_and_AndThen_obey_their_laws() => Gen.Select(Gen.Int[-4, 20], Gen.Int[0, 3]).Holds(sample =>
    {
        var (x, k) = sample;
        Result<int, string> Halve(int n) => n % 2 == 0 ? Result.Ok(n / 2) : Result.Error("odd");
        Result<int, string> Lower(int n) => n >= k ? n - k : "small";
        var result = Lower(x);
        result.Map(n => n).ShouldBe(result);
        result.Map(n => n + k).Map(n => n * 2).ShouldBe(result.Map(n => (n + k) * 2));
        Result<int, string>.Ok(x).AndThen(Halve).ShouldBe(Halve(x));
        result.AndThen(Result<int, string>.Ok).ShouldBe(result);
        result.AndThen(Halve).AndThen(Lower).ShouldBe(result.AndThen(n => Halve(n).AndThen(Lower)));

        Optional<int> Even(int n) => Optional.Some(n).Where(m => m % 2 == 0).Map(m => m / 2);
        var optional = Even(x);
        optional.Map(n => n).ShouldBe(optional);
        optional.Map(n => n + k).Map(n => n * 2).ShouldBe(optional.Map(n => (n + k) * 2));
        Optional.Some(x).AndThen(Even).ShouldBe(optional);
        optional.AndThen(Optional.Some).ShouldBe(optional);
        optional.AndThen(Even).AndThen(Even).ShouldBe(optional.AndThen(n => Even(n).AndThen(Even)));
        optional.OkOr("odd").ShouldBe(Halve(x));
    });

    [Theory]
    [InlineData("1", "2", "3", "Ok(6)", "Some(6)")]
    [InlineData("1", "x", "y", "Error(x)", "None")]
    public async Task Three_fallible_steps_read_flat(string a, string b, string c, string result, string optional)
    {
        static Optional<int> Find(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : Optional<int>.None;
        static Result<int, string> Parse(string text) => Find(text).OkOr(text);
        static async Task<T> Later<T>(T value)
        {
            await Task.Yield();
            return value;
        }

        (from x in Parse(a) from y in Parse(b) from z in Parse(c) select x + y + z).ToString().ShouldBe(result);
        (await (from x in Parse(a) from y in Later(Parse(b)) from z in Parse(c) select x + y + z)).ToString().ShouldBe(result);
        (await Parse(a).AndThenAsync(x => Later(Parse(b).Map(y => x + y))).AndThenAsync(sum => Parse(c).Map(z => sum + z)).MapAsync(Later).MapErrorAsync(e => e)).ToString().ShouldBe(result);
        (from x in Find(a) from y in Find(b) from z in Find(c) select x + y + z).ToString().ShouldBe(optional);
        (await (from x in Later(Find(a)) from y in Find(b) from z in Later(Find(c)) where z > 0 select x + y + z)).ToString().ShouldBe(optional);
    }
}
