namespace Venum.Unions;

/// <summary>Creates optionals, and converts them from and to nullables.</summary>
public static class Optional
{
    /// <summary>An optional that has this value.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public static Optional<T> Some<T>(T value)
        where T : notnull =>
        (Optional<T>)value is { IsSome: true } some
            ? some
            : throw new ArgumentNullException(nameof(value), "An optional cannot hold null. Use Optional.FromNullable.");

    /// <summary>The value, or none for null.</summary>
    public static Optional<T> FromNullable<T>(T? value)
        where T : class => value;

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
}

/// <summary>The counterpart of <see cref="Optional.ToNullable"/> for classes, which C# cannot overload in the same class.</summary>
public static class OptionalReferenceExtensions
{
    /// <summary>The value, or null for none.</summary>
    public static T? ToNullable<T>(this Optional<T> optional)
        where T : class => optional.TryGetValue(out var value) ? value : null;
}
