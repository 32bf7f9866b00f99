namespace Venum.Collections;

/// <summary>Creates <see cref="VenumMap{TKey, TValue}"/> objects.</summary>
public static class VenumMap
{
    /// <summary>A new map with these entries.</summary>
    /// <exception cref="ArgumentException">A key occurs twice.</exception>
    public static VenumMap<TKey, TValue> ToVenumMap<TKey, TValue>(this IEnumerable<KeyValuePair<TKey, TValue>> entries)
        where TKey : Venum<TKey> => new(entries);

    /// <summary>A new map that has each item under its key.</summary>
    /// <exception cref="ArgumentException">A key occurs twice.</exception>
    public static VenumMap<TKey, TItem> ToVenumMap<TItem, TKey>(this IEnumerable<TItem> items, Func<TItem, TKey> keySelector)
        where TKey : Venum<TKey> => items.ToVenumMap(keySelector, static item => item);

    /// <summary>A new map with an entry for each item.</summary>
    /// <exception cref="ArgumentException">A key occurs twice.</exception>
    public static VenumMap<TKey, TValue> ToVenumMap<TItem, TKey, TValue>(
        this IEnumerable<TItem> items, Func<TItem, TKey> keySelector, Func<TItem, TValue> valueSelector)
        where TKey : Venum<TKey>
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(valueSelector);
        return new(items.Select(item => KeyValuePair.Create(keySelector(item), valueSelector(item))));
    }
}
