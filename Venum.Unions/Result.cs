namespace Venum.Unions;

/// <summary>Creates results without spelling their type: each half converts to any <see cref="Result{T, TError}"/> that fits.</summary>
public static class Result
{
    /// <summary>A value, for a result with any type of error.</summary>
    public static Success<T> Ok<T>(T value) => new(value);

    /// <summary>An error, for a result with any type of value.</summary>
    public static Failure<TError> Error<TError>(TError error) => new(error);

    /// <summary>A value on its way to becoming a result.</summary>
    public readonly struct Success<T> : IResultHalf
    {
        internal Success(T value) => Value = value;

        internal T Value { get; }

        bool IResultHalf.IsSuccess => true;

        object? IResultHalf.Payload => Value;
    }

    /// <summary>An error on its way to becoming a result.</summary>
    public readonly struct Failure<TError> : IResultHalf
    {
        internal Failure(TError value) => Value = value;

        internal TError Value { get; }

        bool IResultHalf.IsSuccess => false;

        object? IResultHalf.Payload => Value;
    }
}
