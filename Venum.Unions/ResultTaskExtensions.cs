namespace Venum.Unions;

/// <summary>Chains steps on a task of a result, with one await at the end. The steps resume in the caller's context.</summary>
public static class ResultTaskExtensions
{
    /// <summary>Awaits the result, then transforms its value.</summary>
    public static async Task<Result<TResult, TError>> MapAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, TResult> map) => (await task).Map(map);

    /// <summary>Awaits the result, then transforms its value asynchronously.</summary>
    public static async Task<Result<TResult, TError>> MapAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, Task<TResult>> map) => await (await task).MapAsync(map);

    /// <summary>Awaits the result, then goes on to the next step.</summary>
    public static async Task<Result<TResult, TError>> AndThenAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, Result<TResult, TError>> next) => (await task).AndThen(next);

    /// <summary>Awaits the result, then goes on to an asynchronous step.</summary>
    public static async Task<Result<TResult, TError>> AndThenAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, Task<Result<TResult, TError>>> next) => await (await task).AndThenAsync(next);

    /// <summary>Awaits the result, then calls the handler that applies.</summary>
    public static async Task<TResult> MatchAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, TResult> ok, Func<TError, TResult> error) => (await task).Match(ok, error);

    /// <summary>Awaits the result, then transforms its error.</summary>
    public static async Task<Result<T, TResult>> MapErrorAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<TError, TResult> map) => (await task).MapError(map);

    /// <summary>Awaits the result, then transforms its value, for query syntax.</summary>
    public static async Task<Result<TResult, TError>> Select<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<T, TResult> selector) => (await task).Select(selector);

    /// <summary>Awaits the result, then goes on to the next step, for query syntax.</summary>
    public static async Task<Result<TResult, TError>> SelectMany<T, TError, TNext, TResult>(
        this Task<Result<T, TError>> task, Func<T, Result<TNext, TError>> next, Func<T, TNext, TResult> selector) =>
        (await task).SelectMany(next, selector);

    /// <summary>Awaits the result, then goes on to the next step, for query syntax.</summary>
    public static async Task<Result<TResult, TError>> SelectMany<T, TError, TNext, TResult>(
        this Task<Result<T, TError>> task, Func<T, Task<Result<TNext, TError>>> next, Func<T, TNext, TResult> selector) =>
        await (await task).SelectMany(next, selector);

    /// <summary>Awaits the result, then calls the handler that applies.</summary>
    public static async Task SwitchAsync<T, TError>(
        this Task<Result<T, TError>> task, Action<T> ok, Action<TError> error) => (await task).Switch(ok, error);

    /// <summary>Awaits the result, then calls the asynchronous handler that applies.</summary>
    public static async Task SwitchAsync<T, TError>(
        this Task<Result<T, TError>> task, Func<T, Task> ok, Func<TError, Task> error) => await (await task).SwitchAsync(ok, error);

    /// <summary>Awaits the result, then takes its value, or else what the function makes of the error.</summary>
    public static async Task<T> GetOrElseAsync<T, TError>(
        this Task<Result<T, TError>> task, Func<TError, T> fallback) => (await task).GetOrElse(fallback);

    /// <summary>Awaits the result, then goes on from an error to a step that may mend it.</summary>
    public static async Task<Result<T, TResult>> OrElseAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<TError, Result<T, TResult>> recover) => (await task).OrElse(recover);

    /// <summary>Awaits the result, then goes on from an error to an asynchronous step that may mend it.</summary>
    public static async Task<Result<T, TResult>> OrElseAsync<T, TError, TResult>(
        this Task<Result<T, TError>> task, Func<TError, Task<Result<T, TResult>>> recover) => await (await task).OrElseAsync(recover);

    /// <summary>Awaits the result, then acts on its value.</summary>
    public static async Task<Result<T, TError>> TapAsync<T, TError>(
        this Task<Result<T, TError>> task, Action<T> action) => (await task).Tap(action);

    /// <summary>Awaits the result, then acts asynchronously on its value.</summary>
    public static async Task<Result<T, TError>> TapAsync<T, TError>(
        this Task<Result<T, TError>> task, Func<T, Task> action) => await (await task).TapAsync(action);

    /// <summary>Awaits the result, then acts on its error.</summary>
    public static async Task<Result<T, TError>> TapErrorAsync<T, TError>(
        this Task<Result<T, TError>> task, Action<TError> action) => (await task).TapError(action);

    /// <summary>Awaits the result, then acts asynchronously on its error.</summary>
    public static async Task<Result<T, TError>> TapErrorAsync<T, TError>(
        this Task<Result<T, TError>> task, Func<TError, Task> action) => await (await task).TapErrorAsync(action);

    /// <summary>Awaits the result, then turns a value that fails the test into an error.</summary>
    public static async Task<Result<T, TError>> EnsureAsync<T, TError>(
        this Task<Result<T, TError>> task, Func<T, bool> test, Func<T, TError> makeError) => (await task).Ensure(test, makeError);

    /// <summary>Awaits the result, then turns a value that fails the asynchronous test into an error.</summary>
    public static async Task<Result<T, TError>> EnsureAsync<T, TError>(
        this Task<Result<T, TError>> task, Func<T, Task<bool>> test, Func<T, TError> makeError) =>
        await (await task).EnsureAsync(test, makeError);

    /// <summary>Awaits the result, then takes its value, or none for an error.</summary>
    public static async Task<Optional<T>> ToOptionalAsync<T, TError>(
        this Task<Result<T, TError>> task)
        where T : notnull => (await task).ToOptional();

    /// <summary>Awaits the results of <c>Task.WhenAll</c>, then takes all the values or the first error.</summary>
    public static async Task<Result<IReadOnlyList<T>, TError>> CollectAsync<T, TError>(
        this Task<Result<T, TError>[]> task) => (await task).Collect();
}
