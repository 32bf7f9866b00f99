namespace Venum.Unions;

/// <summary>Chains steps on a task of an optional, with one await at the end. The steps resume in the caller's context.</summary>
public static class OptionalTaskExtensions
{
    /// <summary>Awaits the optional, then transforms its value.</summary>
    public static async Task<Optional<TResult>> MapAsync<T, TResult>(
        this Task<Optional<T>> task, Func<T, TResult> map)
        where T : notnull
        where TResult : notnull => (await task).Map(map);

    /// <summary>Awaits the optional, then transforms its value asynchronously.</summary>
    public static async Task<Optional<TResult>> MapAsync<T, TResult>(
        this Task<Optional<T>> task, Func<T, Task<TResult>> map)
        where T : notnull
        where TResult : notnull => await (await task).MapAsync(map);

    /// <summary>Awaits the optional, then goes on to the next step.</summary>
    public static async Task<Optional<TResult>> AndThenAsync<T, TResult>(
        this Task<Optional<T>> task, Func<T, Optional<TResult>> next)
        where T : notnull
        where TResult : notnull => (await task).AndThen(next);

    /// <summary>Awaits the optional, then goes on to an asynchronous step.</summary>
    public static async Task<Optional<TResult>> AndThenAsync<T, TResult>(
        this Task<Optional<T>> task, Func<T, Task<Optional<TResult>>> next)
        where T : notnull
        where TResult : notnull => await (await task).AndThenAsync(next);

    /// <summary>Awaits the optional, then calls the handler that applies.</summary>
    public static async Task<TResult> MatchAsync<T, TResult>(
        this Task<Optional<T>> task, Func<T, TResult> some, Func<TResult> none)
        where T : notnull => (await task).Match(some, none);

    /// <summary>Awaits the optional, then filters it, for query syntax.</summary>
    public static async Task<Optional<T>> Where<T>(
        this Task<Optional<T>> task, Func<T, bool> predicate)
        where T : notnull => (await task).Where(predicate);

    /// <summary>Awaits the optional, then transforms its value, for query syntax.</summary>
    public static async Task<Optional<TResult>> Select<T, TResult>(
        this Task<Optional<T>> task, Func<T, TResult> selector)
        where T : notnull
        where TResult : notnull => (await task).Select(selector);

    /// <summary>Awaits the optional, then goes on to the next step, for query syntax.</summary>
    public static async Task<Optional<TResult>> SelectMany<T, TNext, TResult>(
        this Task<Optional<T>> task, Func<T, Optional<TNext>> next, Func<T, TNext, TResult> selector)
        where T : notnull
        where TNext : notnull
        where TResult : notnull => (await task).SelectMany(next, selector);

    /// <summary>Awaits the optional, then goes on to the next step, for query syntax.</summary>
    public static async Task<Optional<TResult>> SelectMany<T, TNext, TResult>(
        this Task<Optional<T>> task, Func<T, Task<Optional<TNext>>> next, Func<T, TNext, TResult> selector)
        where T : notnull
        where TNext : notnull
        where TResult : notnull => await (await task).SelectMany(next, selector);
}
