using System.Collections;
using System.Numerics;

namespace Venum.Collections;

public readonly partial struct VenumSet<T>
{
    public sealed partial class Builder
    {
        /// <summary>Enumerates a builder without allocating.</summary>
        public struct Enumerator : IEnumerator<T>
        {
            private readonly Builder _builder;
            private readonly int _additions;
            private int _next;

            internal Enumerator(Builder builder) => (_builder, _additions) = (builder, builder._additions);

            /// <inheritdoc/>
            public T Current { readonly get; private set; } = null!;

            readonly object IEnumerator.Current => Current ?? throw Errors.NotEnumerating();

            /// <inheritdoc/>
            public bool MoveNext()
            {
                Errors.CheckUnchanged(_additions, _builder._additions);
                for (var words = _builder._words; _next >> 6 < words.Length; _next = (_next | 63) + 1)
                {
                    if (words[_next >> 6] >> _next is var rest and not 0)
                    {
                        _next += BitOperations.TrailingZeroCount(rest);
                        Current = Venum<T>.Table[_next++];
                        return true;
                    }
                }

                Current = null!;
                return false;
            }

            /// <inheritdoc/>
            public void Reset()
            {
                Errors.CheckUnchanged(_additions, _builder._additions);
                this = new Enumerator(_builder);
            }

            /// <inheritdoc/>
            public readonly void Dispose()
            {
            }
        }
    }
}
