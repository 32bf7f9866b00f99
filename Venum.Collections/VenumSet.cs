namespace Venum.Collections;

/// <summary>Creates <see cref="VenumSet{T}"/> values.</summary>
public static class VenumSet
{
    /// <summary>The set of these constants. Collection expressions call this.</summary>
    /// <exception cref="ArgumentNullException">An item is null.</exception>
    public static VenumSet<T> Create<T>(ReadOnlySpan<T> items)
        where T : Venum<T>
    {
        Span<ulong> words = stackalloc ulong[VenumSet<T>.WordCount];
        foreach (var item in items)
        {
            ArgumentNullException.ThrowIfNull(item, nameof(items));
            words[item.Ordinal >> 6] |= 1UL << item.Ordinal;
        }

        return new VenumSet<T>(Bits.From(words));
    }

    /// <summary>The set of these constants.</summary>
    /// <exception cref="ArgumentNullException">The sequence or an item is null.</exception>
    public static VenumSet<T> ToVenumSet<T>(this IEnumerable<T> items)
        where T : Venum<T>
    {
        ArgumentNullException.ThrowIfNull(items);
        var set = Collect(items, out var hasNull);
        return hasNull ? throw NullItem(nameof(items)) : set;
    }

    internal static ArgumentNullException NullItem(string parameter) =>
        new(parameter, "A VenumSet cannot hold null. Filter nulls out first.");

    /// <summary>The constants of a sequence. A null in it is no error for a comparison: it is just in no set.</summary>
    internal static VenumSet<T> Collect<T>(IEnumerable<T> other, out bool hasNull)
        where T : Venum<T>
    {
        if (other is VenumSet<T> set)
        {
            hasNull = false;
            return set;
        }

        Span<ulong> words = stackalloc ulong[VenumSet<T>.WordCount];
        hasNull = Fill(other, words);
        return new VenumSet<T>(Bits.From(words));
    }

    /// <summary>Sets the bits of a sequence's constants in zeroed words, and returns whether it holds null.</summary>
    internal static bool Fill<T>(IEnumerable<T> other, Span<ulong> words)
        where T : Venum<T>
    {
        ArgumentNullException.ThrowIfNull(other);
        var hasNull = false;
        switch (other)
        {
            case VenumSet<T> set:
                set.Bits.CopyTo(words);
                break;
            case VenumSet<T>.Builder builder:
                builder.Words.CopyTo(words);
                break;
            default:
                foreach (var item in other)
                {
                    if (item is null)
                    {
                        hasNull = true;
                    }
                    else
                    {
                        words[item.Ordinal >> 6] |= 1UL << item.Ordinal;
                    }
                }

                break;
        }

        return hasNull;
    }
}
