using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Text;

namespace Venum.Collections;

/// <summary>An immutable set of a venum's constants, as bits. It has value equality, and <c>default</c> is empty.</summary>
/// <typeparam name="T">The venum.</typeparam>
[CollectionBuilder(typeof(VenumSet), nameof(VenumSet.Create))]
[DebuggerTypeProxy(typeof(CollectionDebugView))]
[DataContract]
[JsonConverter(typeof(VenumJsonConverter))]
[TypeConverter(typeof(VenumTypeConverter))]
public readonly partial struct VenumSet<T> : IReadOnlySet<T>, IEquatable<VenumSet<T>>, IDescribed
    where T : Venum<T>
{
    internal readonly Bits Bits;

    internal VenumSet(Bits bits) => Bits = bits;

    /// <summary>The set with no constants.</summary>
    public static VenumSet<T> Empty => default;

    /// <summary>The set of all constants.</summary>
    public static VenumSet<T> All => new(Bits.Range(0, Venum<T>.Count - 1, Venum<T>.Count));

    /// <summary>Whether there are no members.</summary>
    [DataMember(Order = Adapters.SharedKey)]
    public bool IsEmpty => Bits.IsEmpty;

    /// <summary>The number of members.</summary>
    [DataMember(Order = Adapters.SharedKey)]
    public int Count => Bits.Count;

    internal static int WordCount => Bits.WordCount(Venum<T>.Count);

    /// <summary>The constants that are in either set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VenumSet<T> operator |(VenumSet<T> left, VenumSet<T> right) => left.Combine<Union>(right);

    /// <summary>The set and the constant.</summary>
    public static VenumSet<T> operator |(VenumSet<T> left, T right) => left.With(right);

    /// <summary>The constant and the set.</summary>
    public static VenumSet<T> operator |(T left, VenumSet<T> right) => right.With(left);

    /// <summary>The set less the constant.</summary>
    public static VenumSet<T> operator -(VenumSet<T> left, T right) => left.Without(right);

    /// <summary>The constants that are in both sets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VenumSet<T> operator &(VenumSet<T> left, VenumSet<T> right) => left.Combine<Intersection>(right);

    /// <summary>The constants that are in the left set only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VenumSet<T> operator -(VenumSet<T> left, VenumSet<T> right) => left.Combine<Difference>(right);

    /// <summary>The constants that are in exactly one of the sets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VenumSet<T> operator ^(VenumSet<T> left, VenumSet<T> right) => left.Combine<SymmetricDifference>(right);

    /// <inheritdoc cref="Complement"/>
    public static VenumSet<T> operator ~(VenumSet<T> set) => set.Complement();

    /// <summary>Whether both sets have the same members.</summary>
    public static bool operator ==(VenumSet<T> left, VenumSet<T> right) => left.Equals(right);

    /// <summary>Whether the sets' members differ.</summary>
    public static bool operator !=(VenumSet<T> left, VenumSet<T> right) => !left.Equals(right);

    /// <summary>Both constants, in either order, and all that are declared between them.</summary>
    public static VenumSet<T> Range(T first, T last) =>
        new(Bits.Range(Venum<T>.Min(first, last).Ordinal, Venum<T>.Max(first, last).Ordinal, Venum<T>.Count));

    /// <summary>Whether the constant is a member. Null never is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains([NotNullWhen(true)] T? item) =>
        item is not null && (Size.IsOneWord ? (Bits.FirstWord >> item.Ordinal & 1) != 0 : Bits.Contains(item.Ordinal));

    /// <summary>This set and the constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VenumSet<T> With(T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        return Contains(item) ? this : new(Bits.Toggle(item.Ordinal, Venum<T>.Count));
    }

    /// <summary>This set less the constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VenumSet<T> Without(T item) => Contains(item) ? new(Bits.Toggle(item.Ordinal, Venum<T>.Count)) : this;

    /// <summary>The constants that are not in the set.</summary>
    public VenumSet<T> Complement() => All - this;

    /// <summary>A mutable copy.</summary>
    public Builder ToBuilder() => new(this);

    /// <summary>Enumerates the members in ordinal order.</summary>
    public Enumerator GetEnumerator() => new(Bits, isReversed: false);

    /// <summary>The members from the last to the first.</summary>
    public Enumerator Reverse() => new(Bits, isReversed: true);

    /// <inheritdoc/>
    public bool Equals(VenumSet<T> other) => Bits.Equals(other.Bits);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is VenumSet<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Bits.GetHashCode();

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    Description IDescribed.Describe() => Description.Of(new VenumSetShape<T>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private VenumSet<T> Combine<TOperation>(VenumSet<T> other)
        where TOperation : struct, IWordOperation =>
        new(Size.IsOneWord ? Bits.From(TOperation.Apply(Bits.FirstWord, other.Bits.FirstWord)) : Bits.Combine<TOperation>(other.Bits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Any<TOperation>(VenumSet<T> other)
        where TOperation : struct, IWordOperation =>
        Size.IsOneWord ? TOperation.Apply(Bits.FirstWord, other.Bits.FirstWord) != 0 : Bits.Any<TOperation>(other.Bits);

    private static class Size
    {
        // The JIT folds this, which leaves one instruction for each operation. While it is being initialized it reads false, and the
        // general path is right too.
        public static readonly bool IsOneWord = Venum<T>.Count <= 64;
    }
}
