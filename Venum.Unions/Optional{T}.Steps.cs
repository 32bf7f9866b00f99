namespace Venum.Unions;

// The steps that act on a value or on none, and hand the other on.
public readonly partial struct Optional<T>
{
    /// <summary>Calls the handler that applies.</summary>
    public void Switch(Action<T> some, Action none)
    {
        if (IsSome)
        {
            some(_value);
        }
        else
        {
            none();
        }
    }

    /// <summary>Calls the asynchronous handler that applies.</summary>
    public Task SwitchAsync(Func<T, Task> some, Func<Task> none) => Match(some, none);

    /// <summary>The value, or else what the function gives.</summary>
    public T GetOrElse(Func<T> fallback) => IsSome ? _value : fallback();

    /// <summary>This optional if it has a value, or else what the function gives.</summary>
    public Optional<T> OrElse(Func<Optional<T>> other) => IsSome ? this : other();

    /// <summary>This optional if it has a value, or else what the asynchronous function gives.</summary>
    public Task<Optional<T>> OrElseAsync(Func<Task<Optional<T>>> other) => IsSome ? Task.FromResult(this) : other();

    /// <summary>Acts on the value if there is one, and returns this optional.</summary>
    public Optional<T> Tap(Action<T> action)
    {
        Switch(action, static () => { });
        return this;
    }

    /// <summary>Acts asynchronously on the value if there is one, and returns this optional.</summary>
    public async Task<Optional<T>> TapAsync(Func<T, Task> action)
    {
        await SwitchAsync(action, static () => Task.CompletedTask);
        return this;
    }
}
