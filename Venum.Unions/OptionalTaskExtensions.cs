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

    /// <summary>Awaits the optional, then calls the handler that applies.</summary>
    public static async Task SwitchAsync<T>(
        this Task<Optional<T>> task, Action<T> some, Action none)
        where T : notnull => (await task).Switch(some, none);

    /// <summary>Awaits the optional, then calls the asynchronous handler that applies.</summary>
    public static async Task SwitchAsync<T>(
        this Task<Optional<T>> task, Func<T, Task> some, Func<Task> none)
        where T : notnull => await (await task).SwitchAsync(some, none);

    /// <summary>Awaits the optional, then takes its value, or else what the function gives.</summary>
    public static async Task<T> GetOrElseAsync<T>(
        this Task<Optional<T>> task, Func<T> fallback)
        where T : notnull => (await task).GetOrElse(fallback);

    /// <summary>Awaits the optional, then goes on from none to what the function gives.</summary>
    public static async Task<Optional<T>> OrElseAsync<T>(
        this Task<Optional<T>> task, Func<Optional<T>> other)
        where T : notnull => (await task).OrElse(other);

    /// <summary>Awaits the optional, then goes on from none to what the asynchronous function gives.</summary>
    public static async Task<Optional<T>> OrElseAsync<T>(
        this Task<Optional<T>> task, Func<Task<Optional<T>>> other)
        where T : notnull => await (await task).OrElseAsync(other);

    /// <summary>Awaits the optional, then acts on its value.</summary>
    public static async Task<Optional<T>> TapAsync<T>(
        this Task<Optional<T>> task, Action<T> action)
        where T : notnull => (await task).Tap(action);

    /// <summary>Awaits the optional, then acts asynchronously on its value.</summary>
    public static async Task<Optional<T>> TapAsync<T>(
        this Task<Optional<T>> task, Func<T, Task> action)
        where T : notnull => await (await task).TapAsync(action);

    /// <summary>Awaits the optionals of <c>Task.WhenAll</c>, then takes all the values, or none.</summary>
    public static async Task<Optional<IReadOnlyList<T>>> CollectAsync<T>(
        this Task<Optional<T>[]> task)
        where T : notnull => (await task).Collect();
}
