using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Venum.CompilerServices;

namespace Venum.Lookup;

/// <summary>A hash table from a fixed set of names, in UTF-16 or UTF-8, to their indexes.</summary>
/// <remarks>
/// Branches on a name's length mispredict, so a name of 4 to 16 units is read as four overlapping words
/// whose offsets are computed. The words are hashed, and with the length they are the whole comparison.
/// A bounded search picks the multiplier with the fewest collisions, and chains take those that remain.
/// </remarks>
internal sealed class NameTable<TUnit>
    where TUnit : unmanaged, IBinaryInteger<TUnit>
{
    private const int WordUnits = 4;
    private const int SampledUnits = 4 * WordUnits;
    private const int HashesToTry = 40_000;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    // Entry 0 matches nothing, so that an empty bucket needs no test of its own.
    private readonly Entry[] _entries;
    private readonly int[] _buckets;
    private readonly ulong _multiplier;
    private readonly int _shift;

    public NameTable(Member[] members, Func<string, TUnit[]> encode)
    {
        var count = 0;
        foreach (var member in members)
        {
            count += member.Spellings.Length;
        }

        _entries = new Entry[count + 1];
        _entries[0] = new Entry { Length = -1 };
        _buckets = new int[BitOperations.RoundUpToPowerOf2((uint)count * 8 + 2)];
        _shift = 64 - BitOperations.Log2((uint)_buckets.Length);

        var hashes = new ulong[count];
        for (int index = 0, filled = 0; index < members.Length; index++)
        {
            foreach (var spelling in members[index].Spellings)
            {
                var name = encode(spelling);
                var words = Words.Of(name);
                hashes[filled++] = Hash(name, words);
                _entries[filled] = new Entry { Words = words, Length = name.Length, Index = index, Name = name };
            }
        }

        _multiplier = BestMultiplier(hashes, _buckets.Length, _shift);
        for (var i = 0; i < hashes.Length; i++)
        {
            ref var bucket = ref _buckets[hashes[i] * _multiplier >> _shift];
            (_entries[i + 1].Next, bucket) = (bucket, i + 1);
        }
    }

    /// <summary>The name's index, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ReadOnlySpan<TUnit> name)
    {
        if (name.Length > SampledUnits)
        {
            return FindLong(name);
        }

        var words = Words.Of(name);
        var position = _buckets[words.Hash(name.Length) * _multiplier >> _shift];
        do
        {
            ref readonly var entry = ref _entries[position];
            if ((entry.Words.Difference(words) | (uint)(entry.Length ^ name.Length)) == 0)
            {
                return entry.Index;
            }

            position = entry.Next;
        }
        while (position != 0);

        return -1;
    }

    private static ulong Hash(ReadOnlySpan<TUnit> name, in Words words)
    {
        var hash = words.Hash(name.Length);
        for (var offset = 2 * WordUnits; offset < name.Length - 2 * WordUnits; offset += WordUnits)
        {
            hash = BitOperations.RotateLeft(hash * GoldenRatio, 29) + Words.Read(ref MemoryMarshal.GetReference(name), offset);
        }

        return hash;
    }

    private static ulong BestMultiplier(ulong[] hashes, int bucketCount, int shift)
    {
        var lastUsedInAttempt = new int[bucketCount];
        var (best, fewest, candidate) = (GoldenRatio, int.MaxValue, GoldenRatio);
        for (var attempt = 1; fewest > 0 && attempt * hashes.Length <= HashesToTry; attempt++)
        {
            var collisions = 0;
            foreach (var hash in hashes)
            {
                ref var used = ref lastUsedInAttempt[hash * candidate >> shift];
                collisions += used == attempt ? 1 : 0;
                used = attempt;
            }

            if (collisions < fewest)
            {
                (best, fewest) = (candidate, collisions);
            }

            candidate = (candidate * GoldenRatio + (candidate >> 31)) | 1;
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int FindLong(ReadOnlySpan<TUnit> name)
    {
        for (var position = _buckets[Hash(name, Words.Of(name)) * _multiplier >> _shift]; position != 0; position = _entries[position].Next)
        {
            if (name.SequenceEqual(_entries[position].Name))
            {
                return _entries[position].Index;
            }
        }

        return -1;
    }

    private struct Entry
    {
        public Words Words;
        public int Length;
        public int Index;
        public int Next;
        public TUnit[]? Name;
    }

    /// <summary>The first eight and the last eight units of a name.</summary>
    private readonly struct Words(ulong first, ulong second, ulong third, ulong last)
    {
        private readonly ulong _first = first, _second = second, _third = third, _last = last;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Words Of(ReadOnlySpan<TUnit> name)
        {
            ulong first = 0, second = 0, third = 0, last = 0;
            if (name.Length >= WordUnits)
            {
                ref var start = ref MemoryMarshal.GetReference(name);
                var beyondTwoWords = name.Length - 2 * WordUnits;
                var shortfall = beyondTwoWords & (beyondTwoWords >> 31);
                first = Read(ref start, 0);
                second = Read(ref start, WordUnits + shortfall);
                third = Read(ref start, beyondTwoWords - shortfall);
                last = Read(ref start, name.Length - WordUnits);
            }
            else if (!name.IsEmpty)
            {
                first = ulong.CreateTruncating(name[0])
                    | ulong.CreateTruncating(name[name.Length >> 1]) << 16
                    | ulong.CreateTruncating(name[^1]) << 32;
            }

            return new Words(first, second, third, last);
        }

        /// <summary>Reads four units. The caller ensures that they lie within the name.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Read(ref TUnit start, int offset)
        {
            ref var bytes = ref Unsafe.As<TUnit, byte>(ref Unsafe.Add(ref start, (uint)offset));
            return typeof(TUnit) == typeof(byte) ? Unsafe.ReadUnaligned<uint>(ref bytes) : Unsafe.ReadUnaligned<ulong>(ref bytes);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Hash(int length) =>
            _first
            + BitOperations.RotateLeft(_second, 21)
            + BitOperations.RotateLeft(_third, 43)
            + BitOperations.RotateLeft(_last, 55)
            + (uint)length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Difference(in Words other) =>
            (_first ^ other._first) | (_second ^ other._second) | (_third ^ other._third) | (_last ^ other._last);
    }
}
