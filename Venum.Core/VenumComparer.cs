namespace Venum;

/// <summary>Compares constants without a virtual call, for the keys of a dictionary or a hash set.</summary>
/// <typeparam name="T">The venum.</typeparam>
public sealed class VenumComparer<T> : IEqualityComparer<T>
    where T : Venum<T>
{
    private VenumComparer()
    {
    }

    /// <summary>The one comparer of this venum.</summary>
    public static VenumComparer<T> Instance { get; } = new();

    /// <inheritdoc/>
    public bool Equals(T? x, T? y) => ReferenceEquals(x, y) || (x is not null && y is not null && x.Ordinal == y.Ordinal);

    /// <inheritdoc/>
    public int GetHashCode(T obj) => obj is null ? -1 : obj.Ordinal;
}
