using System.ComponentModel;

namespace Venum.CompilerServices;

/// <summary>For generated code: what <see cref="TaskMatch"/> is for a task.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ValueTaskMatch
{
    /// <inheritdoc cref="TaskMatch.Match"/>
    public static async ValueTask<TResult> Match<T, TResult>(
        ValueTask<T> task, Func<T, Delegate[], TResult> match, params Delegate[] handlers) => match(await task, handlers);

    /// <inheritdoc cref="TaskMatch.MatchAsync"/>
    public static async ValueTask<TResult> MatchAsync<T, TResult>(
        ValueTask<T> task, Func<T, Delegate[], Task<TResult>> match, params Delegate[] handlers) => await match(await task, handlers);

    /// <inheritdoc cref="TaskMatch.Switch"/>
    public static async ValueTask Switch<T>(ValueTask<T> task, Action<T, Delegate[]> match, params Delegate[] handlers) =>
        match(await task, handlers);

    /// <inheritdoc cref="TaskMatch.SwitchAsync"/>
    public static async ValueTask SwitchAsync<T>(ValueTask<T> task, Func<T, Delegate[], Task> match, params Delegate[] handlers) =>
        await match(await task, handlers);
}
