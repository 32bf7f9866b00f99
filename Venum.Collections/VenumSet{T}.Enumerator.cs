using System.Collections;

namespace Venum.Collections;

public readonly partial struct VenumSet<T>
{
    /// <summary>Enumerates a set in either direction without allocating.</summary>
    public struct Enumerator : IEnumerator<T>, IEnumerable<T>
    {
        private readonly Bits _bits;
        private readonly bool _isReversed;
        private int _next;

        internal Enumerator(Bits bits, bool isReversed)
        {
            (_bits, _isReversed) = (bits, isReversed);
            _next = isReversed ? Venum<T>.Count - 1 : 0;
        }

        /// <inheritdoc/>
        public T Current { readonly get; private set; } = null!;

        readonly object IEnumerator.Current => Current ?? throw Errors.NotEnumerating();

        /// <inheritdoc/>
        public bool MoveNext()
        {
            var ordinal = _isReversed ? _bits.LastUpTo(_next) : _bits.FirstFrom(_next);
            if (ordinal < 0)
            {
                Current = null!;
                return false;
            }

            Current = Venum<T>.Table[ordinal];
            _next = _isReversed ? ordinal - 1 : ordinal + 1;
            return true;
        }

        /// <summary>A new enumerator in the same direction.</summary>
        public readonly Enumerator GetEnumerator() => new(_bits, _isReversed);

        /// <inheritdoc/>
        public void Reset() => this = GetEnumerator();

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }

        readonly IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

        readonly IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
