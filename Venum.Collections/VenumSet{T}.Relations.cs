using System.Runtime.CompilerServices;

namespace Venum.Collections;

// Each relation has an overload for a set, which does not box it.
public readonly partial struct VenumSet<T>
{
    /// <summary>Whether every member is in <paramref name="other"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSubsetOf(VenumSet<T> other) => !Any<Difference>(other);

    /// <inheritdoc/>
    public bool IsSubsetOf(IEnumerable<T> other) => IsSubsetOf(VenumSet.Collect(other, out _));

    /// <summary>Whether every item of <paramref name="other"/> is a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSupersetOf(VenumSet<T> other) => other.IsSubsetOf(this);

    /// <inheritdoc/>
    public bool IsSupersetOf(IEnumerable<T> other) => IsSupersetOf(VenumSet.Collect(other, out var hasNull)) && !hasNull;

    /// <summary>Whether <paramref name="other"/> has every member, and more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsProperSubsetOf(VenumSet<T> other) => IsSubsetOf(other) && this != other;

    /// <inheritdoc/>
    public bool IsProperSubsetOf(IEnumerable<T> other)
    {
        var set = VenumSet.Collect(other, out var hasNull);
        return IsSubsetOf(set) && (hasNull || this != set);
    }

    /// <summary>Whether this set has every item of <paramref name="other"/>, and more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsProperSupersetOf(VenumSet<T> other) => other.IsProperSubsetOf(this);

    /// <inheritdoc/>
    public bool IsProperSupersetOf(IEnumerable<T> other) => IsProperSupersetOf(VenumSet.Collect(other, out var hasNull)) && !hasNull;

    /// <summary>Whether a member is also in <paramref name="other"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(VenumSet<T> other) => Any<Intersection>(other);

    /// <inheritdoc/>
    public bool Overlaps(IEnumerable<T> other) => Overlaps(VenumSet.Collect(other, out _));

    /// <summary>Whether <paramref name="other"/> has exactly these members.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SetEquals(VenumSet<T> other) => this == other;

    /// <inheritdoc/>
    public bool SetEquals(IEnumerable<T> other) => this == VenumSet.Collect(other, out var hasNull) && !hasNull;
}
