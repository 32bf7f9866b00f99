using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Text;

namespace Venum.Unions;

/// <summary>A value that is never null, or none. Its <c>default</c> is none.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
[DataContract]
[JsonConverter(typeof(VenumJsonConverter))]
public readonly partial struct Optional<T> : IEquatable<Optional<T>>, IFormattable, IDescribed
    where T : notnull
{
    private readonly T _value;

    private Optional(T value) => (_value, IsSome) = (value, true);

    /// <summary>No value.</summary>
    public static Optional<T> None => default;

    /// <summary>Whether there is a value.</summary>
    [DataMember(Order = Adapters.SharedKey)]
    public bool IsSome { get; }

    /// <summary>Whether there is no value.</summary>
    public bool IsNone => !IsSome;

    /// <summary>The value, or null for none, for a switch that is checked for completeness. A struct is boxed.</summary>
    [DataMember(Order = Adapters.SharedKey)]
    public object? Case => IsSome ? _value : null;

    /// <summary>The value, or none for null.</summary>
    public static implicit operator Optional<T>(T? value) => VariantSupport.IsBoxed(value, out Optional<T> same) ? same : Wrap(value);

    /// <summary>No value.</summary>
    public static implicit operator Optional<T>(Optional.NoneLiteral none) => default;

    /// <summary>Whether there is a value.</summary>
    public static bool operator true(Optional<T> optional) => optional.IsSome;

    /// <summary>Whether there is no value.</summary>
    public static bool operator false(Optional<T> optional) => optional.IsNone;

    /// <summary>Whether there is no value.</summary>
    public static bool operator !(Optional<T> optional) => optional.IsNone;

    /// <summary>Whether both are none, or have equal values.</summary>
    public static bool operator ==(Optional<T> left, Optional<T> right) => left.Equals(right);

    /// <summary>Whether they differ.</summary>
    public static bool operator !=(Optional<T> left, Optional<T> right) => !left.Equals(right);

    /// <summary>The value.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    public T Get() => IsSome
        ? _value
        : throw new InvalidOperationException($"This {TypeNames.Of(typeof(Optional<T>))} has no value. Check IsSome, or use GetOr.");

    /// <summary>The value, or else the fallback.</summary>
    public T GetOr(T fallback) => IsSome ? _value : fallback;

    /// <summary>The value, or else what the function gives.</summary>
    public T GetOr(Func<T> fallback) => IsSome ? _value : fallback();

    /// <summary>Takes the value if there is one.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value)
    {
        value = _value;
        return IsSome;
    }

    /// <summary>Calls the handler that applies, and returns its result.</summary>
    public TResult Match<TResult>(Func<T, TResult> some, Func<TResult> none) => IsSome ? some(_value) : none();

    /// <summary>
    /// Transforms the value. The function must not return null; <see cref="AndThen"/> is for a step that may have no result.
    /// </summary>
    public Optional<TResult> Map<TResult>(Func<T, TResult> map)
        where TResult : notnull => IsSome ? Optional.Some(map(_value)) : default;

    /// <summary>Goes on to a step that may have no result.</summary>
    public Optional<TResult> AndThen<TResult>(Func<T, Optional<TResult>> next)
        where TResult : notnull => IsSome ? next(_value) : default;

    /// <summary>Transforms the value asynchronously.</summary>
    public async Task<Optional<TResult>> MapAsync<TResult>(Func<T, Task<TResult>> map)
        where TResult : notnull => IsSome ? Optional.Some(await map(_value)) : default;

    /// <summary>Goes on to an asynchronous step that may have no result.</summary>
    public Task<Optional<TResult>> AndThenAsync<TResult>(Func<T, Task<Optional<TResult>>> next)
        where TResult : notnull => IsSome ? next(_value) : Task.FromResult(Optional<TResult>.None);

    /// <summary>The value as a success, or else this error.</summary>
    public Result<T, TError> OkOr<TError>(TError error) => IsSome ? Result<T, TError>.Ok(_value) : Result<T, TError>.Error(error);

    /// <summary>The value if it satisfies the predicate, else none.</summary>
    public Optional<T> Where(Func<T, bool> predicate) => IsSome && predicate(_value) ? this : default;

    /// <summary><see cref="Map"/>, for query syntax.</summary>
    public Optional<TResult> Select<TResult>(Func<T, TResult> selector)
        where TResult : notnull => Map(selector);

    /// <summary><see cref="AndThen"/>, for query syntax.</summary>
    public Optional<TResult> SelectMany<TNext, TResult>(Func<T, Optional<TNext>> next, Func<T, TNext, TResult> selector)
        where TNext : notnull
        where TResult : notnull => IsSome && next(_value).TryGetValue(out var second) ? Optional.Some(selector(_value, second)) : default;

    /// <summary><see cref="AndThenAsync"/>, for query syntax.</summary>
    public async Task<Optional<TResult>> SelectMany<TNext, TResult>(Func<T, Task<Optional<TNext>>> next, Func<T, TNext, TResult> selector)
        where TNext : notnull
        where TResult : notnull =>
            IsSome && (await next(_value)).TryGetValue(out var second) ? Optional.Some(selector(_value, second)) : default;

    /// <inheritdoc/>
    public bool Equals(Optional<T> other) => IsSome == other.IsSome && (IsNone || EqualityComparer<T>.Default.Equals(_value, other._value));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Optional<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => IsSome ? EqualityComparer<T>.Default.GetHashCode(_value) : -1;

    /// <summary><c>Some(value)</c> or <c>None</c>.</summary>
    public override string ToString() => IsSome ? $"Some({VariantSupport.Print(_value)})" : "None";

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        IsSome ? $"Some({Printing.Of(_value, format, formatProvider)})" : "None";

    /// <summary>The value, even if that is another optional; or none for null and for <see cref="Optional.None"/>.</summary>
    internal static Optional<T> Wrap(T? value)
    {
        var isNone = typeof(T) == typeof(Optional.NoneLiteral) || VariantSupport.IsBoxed(value, out Optional.NoneLiteral _);
        return isNone || !VariantSupport.IsNotNull(value) ? default : new(value!);
    }

    [OnDeserializing]
    private void RefuseRebuilding(StreamingContext _) => throw Adapters.Missing(GetType());

    Description IDescribed.Describe() => Description.Of(new OptionalShape<T>());
}
