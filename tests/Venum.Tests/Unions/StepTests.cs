using OneOf.Types;
using Venum.Unions;
using Outcome = Venum.Unions.Result<int, string>;
using Result = Venum.Unions.Result;

namespace Venum.Tests.Unions;

/// <summary>The steps of results and optionals that act on one side, and their forms on tasks.</summary>
public class StepTests
{
    private static readonly Outcome Two = Outcome.Ok(2);
    private static readonly Outcome Bad = Outcome.Error("bad");

    private readonly List<object> _seen = [];

    [Fact]
    public void Case_is_the_value_the_error_or_null() =>
        new[] { Two.Case, Bad.Case, Optional.Some(2).Case, Optional<int>.None.Case }.ShouldBe([2, "bad", 2, null]);

    [Fact]
    public void An_invalid_result_throws_in_every_step()
    {
        Outcome invalid = default;
        Func<object>[] steps =
        [
            () => invalid.Case, () => invalid.Tap(Note), () => invalid.TapError(Note), () => invalid.Ensure(_ => true, _ => ""),
            () => invalid.GetOrElse(_ => 0), () => invalid.OrElse(_ => Two), () => invalid.ToOptional(), () => new[] { invalid }.Collect(),
        ];
        Array.ForEach(steps, step => Should.Throw<InvalidVariantException>(step));
    }

    [Fact]
    public void Taps_and_switches_act_on_their_own_side()
    {
        (Two.Tap(Note).TapError(Note), Bad.Tap(Note).TapError(Note)).ShouldBe((Two, Bad));
        Two.Switch(Note, _ => Note(0));
        Optional.Some(3).Tap(Note).Switch(Note, () => Note(0));
        Optional<int>.None.Tap(Note).Switch(Note, () => Note("none"));
        _seen.ShouldBe([2, "bad", 2, 3, 3, "none"]);
    }

    [Fact]
    public async Task So_they_do_on_tasks()
    {
        await Task.FromResult(Two).TapAsync(Note).TapAsync(NoteAsync).TapErrorAsync(Note).SwitchAsync(NoteAsync, NoteAsync);
        await Task.FromResult(Bad).TapAsync(NoteAsync).TapErrorAsync(Note).TapErrorAsync(NoteAsync).SwitchAsync(Note, Note);
        await Task.FromResult(Optional.Some(3)).TapAsync(Note).TapAsync(NoteAsync).SwitchAsync(NoteAsync, () => NoteAsync(0));
        await Task.FromResult(Optional<int>.None).SwitchAsync(Note, () => Note("none"));
        _seen.ShouldBe([2, 2, 2, "bad", "bad", "bad", 3, 3, 3, "none"]);
    }

    [Theory]
    [InlineData(true, 1, "Ok(2)")]
    [InlineData(true, 2, "Error(2 is too small)")]
    [InlineData(false, 2, "Error(bad)")]
    public async Task Ensure_turns_a_failing_value_into_an_error(bool isOk, int limit, string expected)
    {
        var result = isOk ? Two : Bad;
        static string Why(int n) => $"{n} is too small";
        Outcome[] outcomes =
        [
            result.Ensure(n => n > limit, Why),
            await Task.FromResult(result).EnsureAsync(n => n > limit, Why),
            await Task.FromResult(result).EnsureAsync(n => Task.FromResult(n > limit), Why),
        ];
        outcomes.ShouldAllBe(outcome => outcome.ToString() == expected);
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 3)]
    public async Task OrElse_and_GetOrElse_run_only_without_a_value(bool isOk, int expected)
    {
        var result = isOk ? Two : Bad;
        var (task, optional) = (Task.FromResult(result), result.ToOptional());
        static Result<int, char> Mend(string error) => error.Length;
        int[] values =
        [
            result.OrElse(Mend).Get(),
            result.GetOrElse(error => error.Length),
            optional.OrElse(() => 3).Get(),
            optional.GetOrElse(() => 3),
            (await task.OrElseAsync(Mend)).Get(),
            (await task.OrElseAsync(error => Task.FromResult(Mend(error)))).Get(),
            await task.GetOrElseAsync(error => error.Length),
            (await task.ToOptionalAsync().OrElseAsync(() => 3)).Get(),
            await task.ToOptionalAsync().GetOrElseAsync(() => 3),
            (await task.ToOptionalAsync().OrElseAsync(() => Task.FromResult(Optional.Some(3)))).Get(),
        ];
        values.ShouldAllBe(value => value == expected);
    }

    [Fact]
    public void A_null_value_does_not_become_none() => Should.Throw<ArgumentNullException>(() => Result<string, int>.Ok(null).ToOptional());

    [Fact]
    public void Collect_stops_at_the_first_error()
    {
        new[] { Two, Bad, Outcome.Error("later") }.Select(result => result.TapError(Note)).Collect().GetError().ShouldBe("bad");
        _seen.ShouldBe(["bad"]);
    }

    [Fact]
    public async Task Collect_gives_all_values()
    {
        (await Task.WhenAll(Task.FromResult(Two), Task.FromResult(Outcome.Ok(3))).CollectAsync()).Get().ShouldBe([2, 3]);
        (await Task.WhenAll(Task.FromResult(Optional.Some(2)), Task.FromResult(Optional.Some(3))).CollectAsync()).Get().ShouldBe([2, 3]);
    }

    [Fact]
    public void Collect_gives_none_if_one_is_none() => new[] { Optional.Some(2), default }.Collect().IsNone.ShouldBeTrue();

    [Fact]
    public async Task Try_keeps_an_exception_as_the_error()
    {
        Result.Try(int () => throw new FormatException()).GetError().ShouldBeOfType<FormatException>();
        (await Result.TryAsync(() => Task.FromException(new FormatException()))).GetError().ShouldBeOfType<FormatException>();
    }

    [Fact]
    public async Task Try_without_an_exception_is_a_success()
    {
        Result.Try(() => Note(1)).ShouldBe((Result<Success, Exception>)Result.Ok());
        (await Result.TryAsync(() => Task.FromResult(2))).Get().ShouldBe(2);
    }

    [Fact]
    public void An_exception_that_is_returned_is_a_value() => Result.Try<Exception>(() => new FormatException()).IsOk.ShouldBeTrue();

    [Fact]
    public void Cancellation_is_not_caught() =>
        Should.Throw<OperationCanceledException>(() => Result.Try(int () => throw new OperationCanceledException()));

    [Fact]
    public void A_variant_casts_to_the_case_that_it_holds()
    {
        ((int)new Variant<int, string>(4), (double)new Cell(2.5)).ShouldBe((4, 2.5));
        Should.Throw<InvalidOperationException>(() => (string)new Variant<int, string>(4));
    }

    private void Note<T>(T value) => _seen.Add(value);

    private async Task NoteAsync<T>(T value)
    {
        await Task.Yield();
        Note(value);
    }
}
