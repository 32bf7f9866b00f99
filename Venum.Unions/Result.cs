using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Structural;

namespace Venum.Unions;

/// <summary>Creates results without spelling their type: each half converts to any <see cref="Result{T, TError}"/> that fits.</summary>
public static class Result
{
    /// <summary>A value, for a result with any type of error.</summary>
    public static Success<T> Ok<T>(T value) => new(value);

    /// <summary>A success that has no value to give.</summary>
    public static Success<OneOf.Types.Success> Ok() => new(default);

    /// <summary>An error, for a result with any type of value.</summary>
    public static Failure<TError> Error<TError>(TError error) => new(error);

    /// <summary>What the function returns, or what it throws. Cancellation is not caught.</summary>
    public static Result<T, Exception> Try<T>(Func<T> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        try
        {
            return Result<T, Exception>.Ok(function());
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return Result<T, Exception>.Error(error);
        }
    }

    /// <summary>A success, or what the action throws. Cancellation is not caught.</summary>
    public static Result<OneOf.Types.Success, Exception> Try(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return Try(() =>
        {
            action();
            return default(OneOf.Types.Success);
        });
    }

    /// <summary>What the asynchronous function returns, or what it throws. Cancellation is not caught.</summary>
    public static async Task<Result<T, Exception>> TryAsync<T>(Func<Task<T>> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        try
        {
            return Result<T, Exception>.Ok(await function());
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return Result<T, Exception>.Error(error);
        }
    }

    /// <summary>A success, or what the asynchronous action throws. Cancellation is not caught.</summary>
    public static Task<Result<OneOf.Types.Success, Exception>> TryAsync(Func<Task> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return TryAsync(async () =>
        {
            await action();
            return default(OneOf.Types.Success);
        });
    }

    /// <summary>The value, or none for an error.</summary>
    /// <exception cref="ArgumentNullException">The value is null, which would pass for the error.</exception>
    public static Optional<T> ToOptional<T, TError>(this Result<T, TError> result)
        where T : notnull => result.TryGetValue(out var value) ? Optional.Some(value) : Optional<T>.None;

    /// <summary>All the values, or the first error. Nothing after that is enumerated.</summary>
    public static Result<IReadOnlyList<T>, TError> Collect<T, TError>(this IEnumerable<Result<T, TError>> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        ContentList<T> values = [];
        foreach (var result in results)
        {
            if (!result.TryGetValue(out var value, out var error))
            {
                return Result<IReadOnlyList<T>, TError>.Error(error);
            }

            values.Add(value);
        }

        return Result<IReadOnlyList<T>, TError>.Ok(values);
    }

    /// <summary>A value on its way to becoming a result.</summary>
    public readonly struct Success<T> : IResultHalf, IJsonOnSerializing
    {
        internal Success(T value) => Value = value;

        internal T Value { get; }

        bool IResultHalf.IsSuccess => true;

        object? IResultHalf.Payload => Value;

        /// <summary><c>Ok(value)</c>.</summary>
        public override string ToString() => $"Ok({VariantSupport.Print(Value)})";

        void IJsonOnSerializing.OnSerializing() => RefuseWriting(default);

        [OnSerializing]
        private void RefuseWriting(StreamingContext _)
        {
            // Result.Ok() has nothing that an empty object would lose.
            if (Value is not OneOf.Types.Success)
            {
                throw Literals.NoJson<T>(nameof(Ok));
            }
        }
    }

    /// <summary>An error on its way to becoming a result.</summary>
    public readonly struct Failure<TError> : IResultHalf, IJsonOnSerializing
    {
        internal Failure(TError value) => Value = value;

        internal TError Value { get; }

        bool IResultHalf.IsSuccess => false;

        object? IResultHalf.Payload => Value;

        /// <summary><c>Error(error)</c>.</summary>
        public override string ToString() => $"Error({VariantSupport.Print(Value)})";

        void IJsonOnSerializing.OnSerializing() => RefuseWriting(default);

        [OnSerializing]
        private void RefuseWriting(StreamingContext _) => throw Literals.NoJson<TError>(nameof(Error));
    }
}
