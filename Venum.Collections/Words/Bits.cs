using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Venum.Collections;

/// <summary>An immutable set of ordinals. It is not generic, so that its code never has to look up a type at run time.</summary>
/// <remarks>
/// A venum of up to 128 constants uses the two inline words. A larger one leaves them zero and has all of its
/// words in the array, which is null for the empty set alone. So equal sets have equal representations.
/// </remarks>
internal readonly struct Bits : IEquatable<Bits>
{
    public const int InlineCapacity = 128;

    private readonly ulong _low;
    private readonly ulong _high;
    private readonly ulong[]? _words;

    private Bits(ulong low, ulong high) => (_low, _high) = (low, high);

    private Bits(ulong[]? words) => _words = words;

    /// <summary>The whole set, for a venum of up to 64 constants.</summary>
    public ulong FirstWord => _low;

    public bool IsEmpty => (_low | _high) == 0 && _words is null;

    public int Count => _words is null ? BitOperations.PopCount(_low) + BitOperations.PopCount(_high) : WordOperations.PopCount(_words);

    /// <summary>How many words make a set of a venum of this size.</summary>
    public static int WordCount(int capacity) => Math.Max(2, (capacity + 63) >> 6);

    public static Bits From(ReadOnlySpan<ulong> words) => words.Length == 2
        ? new Bits(words[0], words[1])
        : new Bits(WordOperations.NullIfEmpty(words.ToArray()));

    public static Bits From(ulong firstWord) => new(firstWord, 0);

    /// <summary>The ordinals from <paramref name="first"/> to <paramref name="last"/>, both included.</summary>
    public static Bits Range(int first, int last, int capacity)
    {
        Span<ulong> words = stackalloc ulong[WordCount(capacity)];
        words[(first >> 6)..((last >> 6) + 1)].Fill(ulong.MaxValue);
        words[first >> 6] &= ulong.MaxValue << first;
        words[last >> 6] &= ulong.MaxValue >> (63 - (last & 63));
        return From(words);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int ordinal) => (Word(ordinal >> 6) >> ordinal & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bits Toggle(int ordinal, int capacity)
    {
        if (capacity <= InlineCapacity)
        {
            var bit = 1UL << ordinal;
            var inHighWord = (ulong)-(long)(ordinal >> 6);
            return new Bits(_low ^ (bit & ~inHighWord), _high ^ (bit & inHighWord));
        }

        var words = _words?.AsSpan().ToArray() ?? new ulong[WordCount(capacity)];
        words[ordinal >> 6] ^= 1UL << ordinal;
        return new Bits(WordOperations.NullIfEmpty(words));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bits Combine<TOperation>(Bits other)
        where TOperation : struct, IWordOperation =>
        _words is null && other._words is null
            ? new Bits(TOperation.Apply(_low, other._low), TOperation.Apply(_high, other._high))
            : new Bits(WordOperations.Combine<TOperation>(_words, other._words));

    /// <summary>Whether combining the sets would leave any bit set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Any<TOperation>(Bits other)
        where TOperation : struct, IWordOperation =>
        _words is null && other._words is null
            ? (TOperation.Apply(_low, other._low) | TOperation.Apply(_high, other._high)) != 0
            : WordOperations.Any<TOperation>(_words, other._words);

    /// <summary>The lowest member from <paramref name="ordinal"/> up, or -1.</summary>
    public int FirstFrom(int ordinal)
    {
        var mask = ulong.MaxValue << ordinal;
        for (var index = ordinal >> 6; index < (_words?.Length ?? 2); index++, mask = ulong.MaxValue)
        {
            if ((Word(index) & mask) is var word and not 0)
            {
                return (index << 6) + BitOperations.TrailingZeroCount(word);
            }
        }

        return -1;
    }

    /// <summary>The highest member from <paramref name="ordinal"/> down, or -1.</summary>
    public int LastUpTo(int ordinal)
    {
        var mask = ulong.MaxValue >> (63 - (ordinal & 63));
        for (var index = ordinal >> 6; index >= 0; index--, mask = ulong.MaxValue)
        {
            if ((Word(index) & mask) is var word and not 0)
            {
                return (index << 6) + BitOperations.Log2(word);
            }
        }

        return -1;
    }

    public void CopyTo(Span<ulong> words)
    {
        for (var index = 0; index < words.Length; index++)
        {
            words[index] = Word(index);
        }
    }

    public bool Equals(Bits other) => !Any<SymmetricDifference>(other);

    public override bool Equals(object? obj) => obj is Bits other && Equals(other);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(_words.AsSpan()));
        return HashCode.Combine(_low, _high, hash.ToHashCode());
    }

    // Selecting by arithmetic avoids a branch that random members would mispredict.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Word(int index) => _words is { } words ? words[index] : _low ^ ((_low ^ _high) & (ulong)-(long)index);
}
