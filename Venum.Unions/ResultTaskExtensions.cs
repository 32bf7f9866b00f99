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
        this Task<Result<T, TError>> task, Func<T, Result<TNext, TError>> next, Func<T, TNext, TResult> selector) => (await task).SelectMany(next, selector);

    /// <summary>Awaits the result, then goes on to the next step, for query syntax.</summary>
    public static async Task<Result<TResult, TError>> SelectMany<T, TError, TNext, TResult>(
        this Task<Result<T, TError>> task, Func<T, Task<Result<TNext, TError>>> next, Func<T, TNext, TResult> selector) => await (await task).SelectMany(next, selector);
}
