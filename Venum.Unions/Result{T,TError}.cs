using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Text;

namespace Venum.Unions;

/// <summary>A value or an error. Its <c>default</c> is neither: using it throws <see cref="InvalidVariantException"/>.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
/// <typeparam name="TError">The type of the error.</typeparam>
[DataContract]
[JsonConverter(typeof(VenumJsonConverter))]
public readonly partial struct Result<T, TError> : IEquatable<Result<T, TError>>, IFormattable, IDescribed, IBoxedResult
{
    private readonly T _value;
    private readonly TError _error;

    private Result(T value, TError error, bool isOk) => (_value, _error, IsOk, IsError) = (value, error, isOk, !isOk);

    /// <summary>Whether there is a value.</summary>
    [DataMember(Order = Adapters.SharedKey)]
    public bool IsOk { get; }

    /// <summary>Whether there is an error.</summary>
    public bool IsError { get; }

    /// <summary>Whether there is a value or an error, which only <c>default</c> lacks.</summary>
    public bool IsValid => IsOk || IsError;

    /// <summary>The value or the error, for a switch that is checked for completeness. A struct is boxed.</summary>
    /// <exception cref="InvalidOperationException">The two types are unrelated, and yet this object is of both.</exception>
    [DataMember(Order = Adapters.SharedKey)]
    public object? Case
    {
        get
        {
            object? held = IsOk ? _value : ValidError;
            return held is T and TError && AreUnrelated ? throw OfBothTypes(held) : held;
        }
    }

    bool IResultHalf.IsSuccess => TryGetValue(out _);

    object? IResultHalf.Payload => IsOk ? _value : ValidError;

    // The build refuses Case where they are related. But any class may have a subclass that implements an interface.
    private static bool AreUnrelated => !typeof(T).IsAssignableTo(typeof(TError)) && !typeof(TError).IsAssignableTo(typeof(T));

    private TError ValidError =>
        IsError ? _error : throw new InvalidVariantException(typeof(Result<T, TError>), InvalidReason.Uninitialized, null);

    /// <inheritdoc cref="Ok"/>
    public static implicit operator Result<T, TError>(T value) => Unbox(value, asValue: true) ?? Ok(value);

    /// <inheritdoc cref="Error"/>
    public static implicit operator Result<T, TError>(TError error) => Unbox(error, asValue: false) ?? Error(error);

    /// <inheritdoc cref="Ok"/>
    public static implicit operator Result<T, TError>(Result.Success<T> success) => Ok(success.Value);

    /// <inheritdoc cref="Error"/>
    public static implicit operator Result<T, TError>(Result.Failure<TError> failure) => Error(failure.Value);

    /// <summary>Whether both have equal values or equal errors.</summary>
    public static bool operator ==(Result<T, TError> left, Result<T, TError> right) => left.Equals(right);

    /// <summary>Whether they differ.</summary>
    public static bool operator !=(Result<T, TError> left, Result<T, TError> right) => !left.Equals(right);

    /// <summary>A result that has this value.</summary>
    public static Result<T, TError> Ok(T value) => new(value, default!, isOk: true);

    /// <summary>A result that has this error.</summary>
    public static Result<T, TError> Error(TError error) => new(default!, error, isOk: false);

    /// <summary>The value.</summary>
    /// <exception cref="InvalidOperationException">There is an error instead.</exception>
    public T Get() => IsOk ? _value : throw new InvalidOperationException(
        $"The result has the error {Messages.Quote(VariantSupport.Print(ValidError))}, not a value. Check IsOk, or use Match.",
        _error as Exception);

    /// <summary>The error.</summary>
    /// <exception cref="InvalidOperationException">There is a value instead.</exception>
    public TError GetError() =>
        IsOk ? throw new InvalidOperationException("The result has a value, not an error. Check IsError, or use Match.") : ValidError;

    /// <summary>The value, or the fallback if there is an error.</summary>
    public T GetOr(T fallback) => TryGetValue(out var value) ? value : fallback;

    /// <summary>Takes the value if there is one.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value) => TryGetValue(out value, out _);

    /// <summary>Takes the value if there is one, and else the error.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value, [MaybeNullWhen(true)] out TError error)
    {
        (value, error) = (_value, IsOk ? default : ValidError);
        return IsOk;
    }

    /// <summary>Calls the handler that applies, and returns its result.</summary>
    public TResult Match<TResult>(Func<T, TResult> ok, Func<TError, TResult> error) => IsOk ? ok(_value) : error(ValidError);

    /// <summary>Transforms the value and keeps an error.</summary>
    public Result<TResult, TError> Map<TResult>(Func<T, TResult> map) => IsOk ? Result<TResult, TError>.Ok(map(_value)) : Failed<TResult>();

    /// <summary>Transforms the error and keeps a value.</summary>
    public Result<T, TResult> MapError<TResult>(Func<TError, TResult> map) =>
        IsOk ? Result<T, TResult>.Ok(_value) : Result<T, TResult>.Error(map(ValidError));

    /// <summary>Goes on to a step that may fail.</summary>
    public Result<TResult, TError> AndThen<TResult>(Func<T, Result<TResult, TError>> next) => IsOk ? next(_value) : Failed<TResult>();

    /// <summary>Transforms the value asynchronously and keeps an error.</summary>
    public async Task<Result<TResult, TError>> MapAsync<TResult>(Func<T, Task<TResult>> map) =>
        IsOk ? Result<TResult, TError>.Ok(await map(_value)) : Failed<TResult>();

    /// <summary>Goes on to an asynchronous step that may fail.</summary>
    public Task<Result<TResult, TError>> AndThenAsync<TResult>(Func<T, Task<Result<TResult, TError>>> next) =>
        IsOk ? next(_value) : Task.FromResult(Failed<TResult>());

    /// <summary><see cref="Map"/>, for query syntax.</summary>
    public Result<TResult, TError> Select<TResult>(Func<T, TResult> selector) => Map(selector);

    /// <summary><see cref="AndThen"/>, for query syntax.</summary>
    public Result<TResult, TError> SelectMany<TNext, TResult>(Func<T, Result<TNext, TError>> next, Func<T, TNext, TResult> selector) =>
        Join(AndThen(next), selector);

    /// <summary><see cref="AndThenAsync"/>, for query syntax.</summary>
    public async Task<Result<TResult, TError>> SelectMany<TNext, TResult>(
        Func<T, Task<Result<TNext, TError>>> next, Func<T, TNext, TResult> selector) =>
        Join(await AndThenAsync(next), selector);

    /// <inheritdoc/>
    public bool Equals(Result<T, TError> other) => (IsOk, IsError) == (other.IsOk, other.IsError)
        && (!IsOk || EqualityComparer<T>.Default.Equals(_value, other._value))
        && (!IsError || EqualityComparer<TError>.Default.Equals(_error, other._error));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Result<T, TError> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        IsOk ? EqualityComparer<T>.Default.GetHashCode(_value!) : IsError ? ~EqualityComparer<TError>.Default.GetHashCode(_error!) : 0;

    /// <summary><c>Ok(value)</c> or <c>Error(error)</c>.</summary>
    public override string ToString() =>
        IsOk ? $"Ok({VariantSupport.Print(_value)})" : IsError ? $"Error({VariantSupport.Print(_error)})" : "Invalid (Uninitialized)";

    // The format was chosen for the value. One for dates would print a numeric error as "yyyy-MM-dd".
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        IsOk ? $"Ok({Printing.Of(_value, format, formatProvider)})"
        : IsError ? $"Error({Printing.Of(_error, format: null, formatProvider)})"
        : ToString();

    [OnDeserializing]
    private void RefuseRebuilding(StreamingContext _) => throw Adapters.Missing(GetType());

    Description IDescribed.Describe() => VariantSupport.Describe(
        isTaggedByIndex: false,
        static result => result.IsOk ? 0 : result.IsError ? 1 : -1,
        VariantCase<Result<T, TError>>.Of<T>(nameof(Ok), Ok, static result => result.Get()),
        VariantCase<Result<T, TError>>.Of<TError>(nameof(Error), Error, static result => result.GetError()));

    // A half or a result of another type has no conversion of its own, so C# boxes it if either type argument is object.
    private static Result<T, TError>? Unbox<TOperand>(TOperand operand, bool asValue)
    {
        if (!VariantSupport.IsBoxed(operand, out IResultHalf half))
        {
            return null;
        }

        if (half is Result<T, TError> same)
        {
            return same;
        }

        // A whole result of another type that stays on its side may be nested on purpose.
        if (half is IBoxedResult && half.IsSuccess == asValue)
        {
            return null;
        }

        return half.IsSuccess ? Ok(Cast<T>(half.Payload, nameof(Ok))) : Error(Cast<TError>(half.Payload, nameof(Error)));
    }

    private static TWanted Cast<TWanted>(object? payload, string factory) =>
        payload is TWanted || (payload is null && default(TWanted) is null)
        ? (TWanted)payload!
        : throw new InvalidCastException(
            $"Result.{factory} was given {(payload is null ? "null" : TypeNames.Of(payload.GetType()))}, " +
            $"which does not fit {TypeNames.Of(typeof(Result<T, TError>))}. Write Result.{factory}<{TypeNames.Of(typeof(TWanted))}>(...).");

    private Result<TResult, TError> Failed<TResult>() => Result<TResult, TError>.Error(ValidError);

    private Result<TResult, TError> Join<TNext, TResult>(Result<TNext, TError> second, Func<T, TNext, TResult> selector) =>
        second.IsOk ? Result<TResult, TError>.Ok(selector(_value, second._value)) : second.Failed<TResult>();

    private static InvalidOperationException OfBothTypes(object held) => new(
        $"{TypeNames.Of(held.GetType())} is both {TypeNames.Of(typeof(T))} and {TypeNames.Of(typeof(TError))}, " +
        "so no pattern on Case can tell the value from the error. Use Match or TryGetValue.");
}
