using System.Collections;

namespace Venum.Collections;

public sealed partial class VenumMap<TKey, TValue>
{
    /// <summary>Enumerates a map in either direction without allocating.</summary>
    public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>, IEnumerable<KeyValuePair<TKey, TValue>>
    {
        private readonly VenumMap<TKey, TValue> _map;
        private readonly int _additions;
        private readonly int _step;
        private int _next;
        private bool _hasCurrent;

        internal Enumerator(VenumMap<TKey, TValue> map, int step)
        {
            (_map, _additions, _step) = (map, map._additions, step);
            _next = step > 0 ? 0 : map._slots.Length - 1;
        }

        /// <inheritdoc/>
        public KeyValuePair<TKey, TValue> Current { readonly get; private set; }

        internal readonly KeyValuePair<TKey, TValue> CheckedCurrent => _hasCurrent ? Current : throw Errors.NotEnumerating();

        readonly object IEnumerator.Current => CheckedCurrent;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            Errors.CheckUnchanged(_additions, _map._additions);
            for (var slots = _map._slots; (uint)_next < (uint)slots.Length; _next += _step)
            {
                if (slots[_next].IsPresent)
                {
                    Current = new(KeyAt(_next), slots[_next].Value);
                    _next += _step;
                    return _hasCurrent = true;
                }
            }

            Current = default;
            return _hasCurrent = false;
        }

        /// <summary>A new enumerator in the same direction.</summary>
        public readonly Enumerator GetEnumerator() => new(_map, _step);

        /// <inheritdoc/>
        public void Reset()
        {
            Errors.CheckUnchanged(_additions, _map._additions);
            this = GetEnumerator();
        }

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }

        readonly IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => GetEnumerator();

        readonly IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
