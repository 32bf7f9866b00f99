using System.Globalization;
using CsCheck;
using Venum.Unions;

namespace Venum.Tests.Unions;

public class OptionalAndResultTests
{
    private static readonly Gen<(int X, int K)> Samples = Gen.Select(Gen.Int[-4, 20], Gen.Int[0, 3]);

    [Fact]
    public void Some_holds_its_value()
    {
        var some = Optional.Some("a");
        (some.IsSome, some.Get(), some ? 1 : 0, some.ToString(), some.ToNullable()).ShouldBe((true, "a", 1, "Some(a)", "a"));
    }

    [Fact]
    public void The_default_is_none()
    {
        var none = default(Optional<string>);
        (none == Optional<string>.None, none.GetOr("b"), none.TryGetValue(out _)).ShouldBe((true, "b", false));
        none.Match(some: _ => 1, none: () => 2).ShouldBe(2);
    }

    [Fact]
    public void FromNullable_makes_null_none()
    {
        Optional.FromNullable((int?)null).ToNullable().ShouldBeNull();
        Optional.FromNullable((string)null).ShouldBe(default(Optional<string>));
    }

    [Fact]
    public void FromNullable_keeps_a_value() => Optional.FromNullable((int?)3).Get().ShouldBe(3);

    [Fact]
    public void None_has_nothing_to_get() => Should.Throw<InvalidOperationException>(() => default(Optional<string>).Get());

    [Fact]
    public void Some_refuses_null() => Should.Throw<ArgumentNullException>(() => Optional.Some<string>(null));

    [Fact]
    public void A_default_result_is_invalid()
    {
        var result = default(Result<int, string>);
        (result.IsOk, result.IsError, result == Result<int, string>.Ok(0)).ShouldBe((false, false, false));
        Action[] ways =
        [
            () => result.Get(),
            () => result.GetError(),
            () => result.GetOr(1),
            () => result.Map(x => x),
            () => result.MapError(x => x),
            () => result.Match(ok: x => x, error: _ => 0),
        ];
        ways.Select(way => Record.Exception(way)).ShouldAllBe(error => error is InvalidVariantException);
    }

    [Fact]
    public void Map_and_AndThen_of_a_result_obey_their_laws() => Samples.Holds(sample =>
    {
        var (x, k) = sample;
        Result<int, string> Lower(int n) => n >= k ? n - k : "small";
        var result = Lower(x);
        result.Map(n => n).ShouldBe(result);
        result.Map(n => n + k).Map(n => n * 2).ShouldBe(result.Map(n => (n + k) * 2));
        Result<int, string>.Ok(x).AndThen(Halve).ShouldBe(Halve(x));
        result.AndThen(Result<int, string>.Ok).ShouldBe(result);
        result.AndThen(Halve).AndThen(Lower).ShouldBe(result.AndThen(n => Halve(n).AndThen(Lower)));
    });

    [Fact]
    public void Map_and_AndThen_of_an_optional_obey_their_laws() => Samples.Holds(sample =>
    {
        var (x, k) = sample;
        var optional = Even(x);
        optional.Map(n => n).ShouldBe(optional);
        optional.Map(n => n + k).Map(n => n * 2).ShouldBe(optional.Map(n => (n + k) * 2));
        Optional.Some(x).AndThen(Even).ShouldBe(optional);
        optional.AndThen(Optional.Some).ShouldBe(optional);
        optional.AndThen(Even).AndThen(Even).ShouldBe(optional.AndThen(n => Even(n).AndThen(Even)));
    });

    [Fact]
    public void OkOr_gives_none_an_error() => Samples.Holds(sample => Even(sample.X).OkOr("odd").ShouldBe(Halve(sample.X)));

    [Theory]
    [InlineData("1", "2", "3", "Ok(6)")]
    [InlineData("1", "x", "y", "Error(x)")]
    public async Task Three_steps_that_give_results_read_flat(string a, string b, string c, string result)
    {
        (from x in Parse(a) from y in Parse(b) from z in Parse(c) select x + y + z).ToString().ShouldBe(result);
        (await (from x in Parse(a) from y in Later(Parse(b)) from z in Parse(c) select x + y + z)).ToString().ShouldBe(result);
        var chained = await Parse(a)
            .AndThenAsync(x => Later(Parse(b).Map(y => x + y)))
            .AndThenAsync(sum => Parse(c).Map(z => sum + z))
            .MapAsync(Later)
            .MapErrorAsync(e => e);
        chained.ToString().ShouldBe(result);
    }

    [Theory]
    [InlineData("1", "2", "3", "Some(6)")]
    [InlineData("1", "x", "y", "None")]
    public async Task Three_steps_that_give_optionals_read_flat(string a, string b, string c, string optional)
    {
        (from x in Find(a) from y in Find(b) from z in Find(c) select x + y + z).ToString().ShouldBe(optional);
        var awaited = await (from x in Later(Find(a)) from y in Find(b) from z in Later(Find(c)) where z > 0 select x + y + z);
        awaited.ToString().ShouldBe(optional);
    }

    private static Result<int, string> Halve(int n) => n % 2 == 0 ? Result.Ok(n / 2) : Result.Error("odd");

    private static Optional<int> Even(int n) => Optional.Some(n).Where(m => m % 2 == 0).Map(m => m / 2);

    private static Optional<int> Find(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : Optional<int>.None;

    private static Result<int, string> Parse(string text) => Find(text).OkOr(text);

    private static async Task<T> Later<T>(T value)
    {
        await Task.Yield();
        return value;
    }
}
