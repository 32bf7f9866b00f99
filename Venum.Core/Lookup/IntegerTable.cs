using System.Numerics;
using System.Runtime.CompilerServices;

namespace Venum.Lookup;

/// <summary>A hash table without collisions, from a fixed set of integers. A search is one multiplication and one comparison.</summary>
internal sealed class IntegerTable<TValue>
    where TValue : class
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;
    private const int MultipliersToTry = 64;
    private const int MostSlotsPerKey = 32;

    private readonly Slot[] _slots;
    private readonly ulong _multiplier;
    private readonly int _shift;

    private IntegerTable(int bits, ulong multiplier) => (_slots, _multiplier, _shift) = (new Slot[1 << bits], multiplier, 64 - bits);

    /// <summary>Null if a bounded search finds no such table, as for hundreds of scattered keys.</summary>
    public static IntegerTable<TValue>? TryCreate(ulong[] keys, TValue[] values)
    {
        for (var bits = BitOperations.Log2((uint)keys.Length | 1) + 1; 1 << bits <= MostSlotsPerKey * keys.Length; bits++)
        {
            if (FindMultiplier(keys, bits) is var multiplier and not 0)
            {
                var table = new IntegerTable<TValue>(bits, multiplier);
                for (var index = 0; index < keys.Length; index++)
                {
                    table.SlotOf(keys[index]) = new Slot { Key = keys[index], Value = values[index] };
                }

                return table;
            }
        }

        return null;
    }

    /// <summary>The key's value, or null. An empty slot has the key 0, and its value is null too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue? Find(ulong key)
    {
        ref var slot = ref SlotOf(key);
        return slot.Key == key ? slot.Value : null;
    }

    // The first candidate takes the lowest bits, which suits keys that lie close together.
    private static ulong FindMultiplier(ulong[] keys, int bits)
    {
        var lastUsedInAttempt = new int[1 << bits];
        var candidate = 1UL << (64 - bits);
        for (var attempt = 1; attempt <= MultipliersToTry; attempt++)
        {
            var placed = 0;
            while (placed < keys.Length && lastUsedInAttempt[keys[placed] * candidate >> (64 - bits)] != attempt)
            {
                lastUsedInAttempt[keys[placed++] * candidate >> (64 - bits)] = attempt;
            }

            if (placed == keys.Length)
            {
                return candidate;
            }

            candidate = (candidate * GoldenRatio + (candidate >> 31) + GoldenRatio) | 1;
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(ulong key) => ref _slots[key * _multiplier >> _shift];

    private struct Slot
    {
        public ulong Key;
        public TValue? Value;
    }
}
