namespace Venum.Unions;

/// <summary>The counterpart of <see cref="Optional.ToNullable"/> for classes, which C# cannot overload in the same class.</summary>
public static class OptionalReferenceExtensions
{
    /// <summary>The value, or null for none.</summary>
    public static T? ToNullable<T>(this Optional<T> optional)
        where T : class => optional.TryGetValue(out var value) ? value : null;
}
