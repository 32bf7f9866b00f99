namespace Venum.Unions;

// The steps that act on one half and hand the other on.
public readonly partial struct Result<T, TError>
{
    /// <summary>Calls the handler that applies.</summary>
    public void Switch(Action<T> ok, Action<TError> error)
    {
        if (IsOk)
        {
            ok(_value);
        }
        else
        {
            error(ValidError);
        }
    }

    /// <summary>Calls the asynchronous handler that applies.</summary>
    public Task SwitchAsync(Func<T, Task> ok, Func<TError, Task> error) => Match(ok, error);

    /// <summary>The value, or else what the function makes of the error.</summary>
    public T GetOrElse(Func<TError, T> fallback) => IsOk ? _value : fallback(ValidError);

    /// <summary>Keeps a value, and goes on from an error to a step that may mend it.</summary>
    public Result<T, TResult> OrElse<TResult>(Func<TError, Result<T, TResult>> recover) =>
        IsOk ? Result<T, TResult>.Ok(_value) : recover(ValidError);

    /// <summary>Keeps a value, and goes on from an error to an asynchronous step that may mend it.</summary>
    public Task<Result<T, TResult>> OrElseAsync<TResult>(Func<TError, Task<Result<T, TResult>>> recover) =>
        IsOk ? Task.FromResult(Result<T, TResult>.Ok(_value)) : recover(ValidError);

    /// <summary>Acts on the value if there is one, and returns this result.</summary>
    public Result<T, TError> Tap(Action<T> action)
    {
        Switch(action, static _ => { });
        return this;
    }

    /// <summary>Acts asynchronously on the value if there is one, and returns this result.</summary>
    public async Task<Result<T, TError>> TapAsync(Func<T, Task> action)
    {
        await SwitchAsync(action, static _ => Task.CompletedTask);
        return this;
    }

    /// <summary>Acts on the error if there is one, and returns this result.</summary>
    public Result<T, TError> TapError(Action<TError> action)
    {
        Switch(static _ => { }, action);
        return this;
    }

    /// <summary>Acts asynchronously on the error if there is one, and returns this result.</summary>
    public async Task<Result<T, TError>> TapErrorAsync(Func<TError, Task> action)
    {
        await SwitchAsync(static _ => Task.CompletedTask, action);
        return this;
    }

    /// <summary>Turns a value that fails the test into an error.</summary>
    public Result<T, TError> Ensure(Func<T, bool> test, Func<T, TError> makeError) =>
        TryGetValue(out var value) && !test(value) ? Error(makeError(value)) : this;

    /// <summary>Turns a value that fails the asynchronous test into an error.</summary>
    public async Task<Result<T, TError>> EnsureAsync(Func<T, Task<bool>> test, Func<T, TError> makeError) =>
        TryGetValue(out var value) && !await test(value) ? Error(makeError(value)) : this;
}
