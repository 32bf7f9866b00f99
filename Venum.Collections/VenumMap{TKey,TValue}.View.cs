using System.Collections;
using System.Diagnostics;

namespace Venum.Collections;

public sealed partial class VenumMap<TKey, TValue>
{
    /// <summary>A live, read-only view of a map's keys or values.</summary>
    /// <typeparam name="TItem">The type of the keys or of the values.</typeparam>
    [DebuggerDisplay("Count = {Count}")]
    [DebuggerTypeProxy(typeof(CollectionDebugView))]
    public sealed class View<TItem> : ICollection<TItem>, IReadOnlyCollection<TItem>, ICollection
    {
        private readonly VenumMap<TKey, TValue> _map;
        private readonly Func<KeyValuePair<TKey, TValue>, TItem> _select;
        private readonly Func<TItem, bool> _contains;

        internal View(VenumMap<TKey, TValue> map, Func<KeyValuePair<TKey, TValue>, TItem> select, Func<TItem, bool> contains) =>
            (_map, _select, _contains) = (map, select, contains);

        /// <summary>The number of entries in the map.</summary>
        public int Count => _map.Count;

        bool ICollection<TItem>.IsReadOnly => true;

        bool ICollection.IsSynchronized => false;

        object ICollection.SyncRoot => _map;

        /// <inheritdoc/>
        public bool Contains(TItem item) => _contains(item);

        /// <inheritdoc/>
        public void CopyTo(TItem[] array, int arrayIndex) => _map.CopyTo(array, arrayIndex, _select);

        /// <summary>Enumerates in ordinal order.</summary>
        public Enumerator GetEnumerator() => new(this);

        void ICollection.CopyTo(Array array, int index) => ((ICollection)new List<TItem>(this)).CopyTo(array, index);

        void ICollection<TItem>.Add(TItem item) => throw ReadOnly();

        void ICollection<TItem>.Clear() => throw ReadOnly();

        bool ICollection<TItem>.Remove(TItem item) => throw ReadOnly();

        IEnumerator<TItem> IEnumerable<TItem>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private static NotSupportedException ReadOnly() => new("A map's keys and values are a read-only view. Change the map itself.");

        /// <summary>Enumerates a view without allocating.</summary>
        public struct Enumerator : IEnumerator<TItem>
        {
            private readonly Func<KeyValuePair<TKey, TValue>, TItem> _select;
            private VenumMap<TKey, TValue>.Enumerator _entries;

            internal Enumerator(View<TItem> view) => (_select, _entries) = (view._select, view._map.GetEnumerator());

            /// <inheritdoc/>
            public readonly TItem Current => _select(_entries.Current);

            readonly object? IEnumerator.Current => _select(_entries.CheckedCurrent);

            /// <inheritdoc/>
            public bool MoveNext() => _entries.MoveNext();

            /// <inheritdoc/>
            public void Reset() => _entries.Reset();

            /// <inheritdoc/>
            public readonly void Dispose()
            {
            }
        }
    }
}
