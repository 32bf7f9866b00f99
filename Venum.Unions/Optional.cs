using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace Venum.Unions;

/// <summary>Creates optionals, and converts them from and to nullables.</summary>
public static class Optional
{
    /// <summary>No value. It converts to every <see cref="Optional{T}"/>.</summary>
    public static NoneLiteral None => default;

    /// <summary>An optional that has this value.</summary>
    /// <exception cref="ArgumentNullException">The value is null, or <see cref="None"/>.</exception>
    public static Optional<T> Some<T>(T value)
        where T : notnull =>
        Optional<T>.Wrap(value) is { IsSome: true } some ? some : throw NoValue(value, nameof(value));

    /// <summary>The value, or none for null.</summary>
    public static Optional<T> FromNullable<T>(T? value)
        where T : class => Optional<T>.Wrap(value);

    /// <summary>The value, or none for null.</summary>
    public static Optional<T> FromNullable<T>(T? value)
        where T : struct => value.HasValue ? Some(value.Value) : Optional<T>.None;

    /// <summary>The value, or null for none.</summary>
    public static T? ToNullable<T>(this Optional<T> optional)
        where T : struct => optional.TryGetValue(out var value) ? value : null;

    /// <summary>All the values, or none if any is missing. Nothing after that is enumerated.</summary>
    public static Optional<IReadOnlyList<T>> Collect<T>(this IEnumerable<Optional<T>> optionals)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(optionals);
        return optionals.Select(optional => optional.OkOr(false)).Collect().ToOptional();
    }

    private static ArgumentNullException NoValue(object? value, string parameter) => new(
        parameter,
        value is null
            ? "An optional cannot hold null. Use Optional.FromNullable."
            : "An optional cannot hold Optional.None. Use AndThen for a step that may have no value.");

    /// <summary>The type of <see cref="None"/>, on its way to becoming an optional.</summary>
    public readonly struct NoneLiteral : IJsonOnSerializing
    {
        /// <summary><c>None</c>.</summary>
        public override string ToString() => nameof(None);

        void IJsonOnSerializing.OnSerializing() => RefuseWriting(default);

        [OnSerializing]
        private void RefuseWriting(StreamingContext _) => throw Literals.NoJson($"Optional.{this}", "Optional<T>.None");
    }
}
