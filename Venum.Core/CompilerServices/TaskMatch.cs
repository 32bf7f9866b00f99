using System.ComponentModel;

namespace Venum.CompilerServices;

/// <summary>For generated code: awaits a venum or a union, and matches it. So no type needs state machines of its own.</summary>
/// <remarks>Handlers are the caller's code, so they resume in the caller's context.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TaskMatch
{
    /// <summary>Matches with handlers that return a result.</summary>
    public static async Task<TResult> Match<T, TResult>(Task<T> task, Func<T, Delegate[], TResult> match, params Delegate[] handlers) =>
        match(await task, handlers);

    /// <summary>Matches with handlers that return the task of a result.</summary>
    public static async Task<TResult> MatchAsync<T, TResult>(
        Task<T> task, Func<T, Delegate[], Task<TResult>> match, params Delegate[] handlers) => await match(await task, handlers);

    /// <summary>Matches with handlers that return nothing.</summary>
    public static async Task Switch<T>(Task<T> task, Action<T, Delegate[]> match, params Delegate[] handlers) =>
        match(await task, handlers);

    /// <summary>Matches with handlers that return a task.</summary>
    public static async Task SwitchAsync<T>(Task<T> task, Func<T, Delegate[], Task> match, params Delegate[] handlers) =>
        await match(await task, handlers);
}
