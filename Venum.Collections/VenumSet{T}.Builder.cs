using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace Venum.Collections;

public readonly partial struct VenumSet<T>
{
    /// <summary>A mutable set of constants that behaves as <see cref="HashSet{T}"/> does, in ordinal order.</summary>
    [DebuggerDisplay("Count = {Count}")]
    [DebuggerTypeProxy(typeof(CollectionDebugView))]
    public sealed partial class Builder : ISet<T>, IReadOnlySet<T>
    {
        private readonly ulong[] _words = new ulong[WordCount];

        // As in HashSet, only adding ends an enumeration; removing does not.
        private int _additions;

        /// <summary>Creates an empty builder.</summary>
        public Builder()
        {
        }

        internal Builder(VenumSet<T> set) => set.Bits.CopyTo(_words);

        /// <inheritdoc cref="VenumSet{T}.Count"/>
        public int Count => WordOperations.PopCount(_words);

        bool ICollection<T>.IsReadOnly => false;

        internal ReadOnlySpan<ulong> Words => _words;

        /// <summary>The current members as an immutable set.</summary>
        public VenumSet<T> ToImmutable() => new(Bits.From(_words));

        /// <inheritdoc cref="VenumSet{T}.Contains"/>
        public bool Contains([NotNullWhen(true)] T? item) => item is not null && (_words[item.Ordinal >> 6] >> item.Ordinal & 1) != 0;

        /// <inheritdoc/>
        public bool Add(T item)
        {
            ArgumentNullException.ThrowIfNull(item);
            if (Contains(item))
            {
                return false;
            }

            _words[item.Ordinal >> 6] |= 1UL << item.Ordinal;
            _additions++;
            return true;
        }

        /// <inheritdoc/>
        public bool Remove(T item)
        {
            if (!Contains(item))
            {
                return false;
            }

            _words[item.Ordinal >> 6] &= ~(1UL << item.Ordinal);
            return true;
        }

        /// <inheritdoc/>
        public void Clear() => Array.Clear(_words);

        /// <inheritdoc/>
        public void UnionWith(IEnumerable<T> other) => Apply<Union>(other);

        /// <summary>Adds the members of <paramref name="other"/>.</summary>
        public void UnionWith(VenumSet<T> other) => Apply<Union>(other);

        /// <inheritdoc/>
        public void IntersectWith(IEnumerable<T> other) => Apply<Intersection>(other);

        /// <summary>Keeps only the members that are in <paramref name="other"/>.</summary>
        public void IntersectWith(VenumSet<T> other) => Apply<Intersection>(other);

        /// <inheritdoc/>
        public void ExceptWith(IEnumerable<T> other) => Apply<Difference>(other);

        /// <summary>Removes the members of <paramref name="other"/>.</summary>
        public void ExceptWith(VenumSet<T> other) => Apply<Difference>(other);

        /// <inheritdoc/>
        public void SymmetricExceptWith(IEnumerable<T> other) => Apply<SymmetricDifference>(other);

        /// <summary>Toggles the members of <paramref name="other"/>.</summary>
        public void SymmetricExceptWith(VenumSet<T> other) => Apply<SymmetricDifference>(other);

        /// <inheritdoc cref="ISet{T}.IsSubsetOf"/>
        public bool IsSubsetOf(IEnumerable<T> other) => !Compare(other).HasOwn;

        /// <inheritdoc cref="ISet{T}.IsSupersetOf"/>
        public bool IsSupersetOf(IEnumerable<T> other) => !Compare(other).Lacks;

        /// <inheritdoc cref="ISet{T}.IsProperSubsetOf"/>
        public bool IsProperSubsetOf(IEnumerable<T> other) => Compare(other) is (HasOwn: false, Lacks: true, _);

        /// <inheritdoc cref="ISet{T}.IsProperSupersetOf"/>
        public bool IsProperSupersetOf(IEnumerable<T> other) => Compare(other) is (HasOwn: true, Lacks: false, _);

        /// <inheritdoc cref="ISet{T}.Overlaps"/>
        public bool Overlaps(IEnumerable<T> other) => Compare(other).Shares;

        /// <inheritdoc cref="ISet{T}.SetEquals"/>
        public bool SetEquals(IEnumerable<T> other) => Compare(other) is (HasOwn: false, Lacks: false, _);

        /// <inheritdoc/>
        public void CopyTo(T[] array, int arrayIndex)
        {
            Errors.CheckRoom(array, arrayIndex, Count);
            foreach (var item in this)
            {
                array[arrayIndex++] = item;
            }
        }

        /// <inheritdoc cref="VenumSet{T}.GetEnumerator"/>
        public Enumerator GetEnumerator() => new(this);

        /// <inheritdoc cref="VenumSet{T}.ToString"/>
        public override string ToString() => ToImmutable().ToString();

        void ICollection<T>.Add(T item) => Add(item);

        IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private (bool HasOwn, bool Lacks, bool Shares) Compare(IEnumerable<T> other)
        {
            Span<ulong> theirs = stackalloc ulong[_words.Length];
            var hasNull = VenumSet.Fill(other, theirs);
            return (
                WordOperations.Any<Difference>(_words, theirs, theirs.Length),
                hasNull || WordOperations.Any<Difference>(theirs, _words, theirs.Length),
                WordOperations.Any<Intersection>(_words, theirs, theirs.Length));
        }

        private void Apply<TOperation>(IEnumerable<T> other)
            where TOperation : struct, IWordOperation
        {
            Span<ulong> theirs = stackalloc ulong[_words.Length];
            if (VenumSet.Fill(other, theirs) && Adds<TOperation>())
            {
                throw VenumSet.NullItem(nameof(other));
            }

            Apply<TOperation>(theirs);
        }

        private void Apply<TOperation>(VenumSet<T> other)
            where TOperation : struct, IWordOperation
        {
            Span<ulong> theirs = stackalloc ulong[_words.Length];
            other.Bits.CopyTo(theirs);
            Apply<TOperation>(theirs);
        }

        private void Apply<TOperation>(ReadOnlySpan<ulong> theirs)
            where TOperation : struct, IWordOperation
        {
            if (Adds<TOperation>() && WordOperations.Any<Difference>(theirs, _words, theirs.Length))
            {
                _additions++;
            }

            WordOperations.Combine<TOperation>(_words, theirs, _words);
        }

        private static bool Adds<TOperation>()
            where TOperation : struct, IWordOperation => TOperation.Apply(0, 1) != 0;
    }
}
