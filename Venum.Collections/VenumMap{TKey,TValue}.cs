using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Collections;

/// <summary>
/// A dictionary over an array that a venum's ordinals index. It behaves as <see cref="Dictionary{TKey, TValue}"/> does, in ordinal order.
/// Null is a key, the last one, only where the venum has <c>AllowNull</c>.
/// </summary>
/// <typeparam name="TKey">The venum.</typeparam>
/// <typeparam name="TValue">The type of the values.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(CollectionDebugView))]
[JsonConverter(typeof(VenumJsonConverter))]
public sealed partial class VenumMap<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, IDescribed
    where TKey : Venum<TKey>
{
    // The presence flag lies beside its value, so that a read touches one cache line.
    private readonly Slot[] _slots = new Slot[Venum<TKey>.Count + (Venum<TKey>.Traits.AllowNull ? 1 : 0)];
    private readonly int _indexOfNull = Venum<TKey>.Count;

    // As in Dictionary, only adding a key ends an enumeration; overwriting and removing do not.
    private int _additions;
    private View<TKey>? _keys;
    private View<TValue>? _values;

    /// <summary>Creates an empty map.</summary>
    public VenumMap()
    {
    }

    /// <summary>Creates a map that has a value for every constant, and with <c>AllowNull</c> for null too.</summary>
    public VenumMap(Func<TKey, TValue> valueOf)
    {
        ArgumentNullException.ThrowIfNull(valueOf);
        for (var index = 0; index < _slots.Length; index++)
        {
            Add(KeyAt(index), valueOf(KeyAt(index)));
        }
    }

    /// <summary>Creates a map with these entries.</summary>
    /// <exception cref="ArgumentException">A key occurs twice.</exception>
    public VenumMap(IEnumerable<KeyValuePair<TKey, TValue>> entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        foreach (var (key, value) in entries)
        {
            Add(key, value);
        }
    }

    /// <summary>The number of entries.</summary>
    public int Count { get; private set; }

    /// <summary>The constants that have an entry now. A null key is not among them.</summary>
    public VenumSet<TKey> Keys
    {
        get
        {
            Span<ulong> words = stackalloc ulong[VenumSet<TKey>.WordCount];
            for (int ordinal = 0, count = Venum<TKey>.Count; ordinal < count; ordinal++)
            {
                words[ordinal >> 6] |= (_slots[ordinal].IsPresent ? 1UL : 0) << ordinal;
            }

            return new VenumSet<TKey>(Bits.From(words));
        }
    }

    /// <summary>A live view of the values, in the order of their keys.</summary>
    public View<TValue> Values => _values ??= new View<TValue>(this, static entry => entry.Value, ContainsValue);

    ICollection<TKey> IDictionary<TKey, TValue>.Keys => LiveKeys;

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => LiveKeys;

    ICollection<TValue> IDictionary<TKey, TValue>.Values => Values;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => Values;

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;

    private View<TKey> LiveKeys => _keys ??= new View<TKey>(this, static entry => entry.Key, ContainsKey);

    /// <summary>Gets or sets the value of a key.</summary>
    /// <exception cref="KeyNotFoundException">The key that is read has no entry.</exception>
    public TValue this[TKey? key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref var slot = ref SlotOf(key);
            if (!slot.IsPresent)
            {
                ThrowMissing(key);
            }

            return slot.Value;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => GetOrAddRef(key) = value;
    }

    /// <summary>Creates a map that has this value for every constant, and with <c>AllowNull</c> for null too.</summary>
    public static VenumMap<TKey, TValue> Filled(TValue value) => new(_ => value);

    /// <summary>A reference to the key's value, which is added as <c>default</c> if need be: <c>map.GetOrAddRef(key)++</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue? GetOrAddRef(TKey? key)
    {
        ref var slot = ref SlotOf(key);
        if (!slot.IsPresent)
        {
            slot.IsPresent = true;
            Count++;
            _additions++;
        }

        return ref slot.Value!;
    }

    /// <summary>Finds the value of a key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue(TKey? key, [MaybeNullWhen(false)] out TValue value)
    {
        ref var slot = ref SlotOf(key);
        value = slot.Value;
        return slot.IsPresent;
    }

    /// <summary>The value of a key, or <paramref name="defaultValue"/> if it has none.</summary>
    [return: NotNullIfNotNull(nameof(defaultValue))]
    public TValue? GetValueOrDefault(TKey? key, TValue? defaultValue = default) => TryGetValue(key, out var value) ? value : defaultValue;

    /// <summary>Whether the key has an entry.</summary>
    public bool ContainsKey(TKey? key) => SlotOf(key).IsPresent;

    /// <summary>Whether any entry has this value.</summary>
    public bool ContainsValue(TValue value)
    {
        foreach (ref readonly var slot in _slots.AsSpan())
        {
            if (slot.IsPresent && EqualityComparer<TValue>.Default.Equals(slot.Value, value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds an entry.</summary>
    /// <exception cref="ArgumentException">The key has one already.</exception>
    public void Add(TKey? key, TValue value)
    {
        if (!TryAdd(key, value))
        {
            throw new ArgumentException($"The map already has the key {Print(key)}. Use the indexer to replace its value.", nameof(key));
        }
    }

    /// <summary>Adds an entry, unless the key has one already.</summary>
    public bool TryAdd(TKey? key, TValue value)
    {
        if (ContainsKey(key))
        {
            return false;
        }

        this[key] = value;
        return true;
    }

    /// <summary>Removes the key's entry, and returns whether there was one.</summary>
    public bool Remove(TKey? key) => Remove(key, out _);

    /// <summary>Removes the key's entry and gives its value, and returns whether there was one.</summary>
    public bool Remove(TKey? key, [MaybeNullWhen(false)] out TValue value)
    {
        if (!TryGetValue(key, out value))
        {
            return false;
        }

        SlotOf(key) = default;
        Count--;
        return true;
    }

    /// <summary>Removes all entries.</summary>
    public void Clear()
    {
        Array.Clear(_slots);
        Count = 0;
    }

    /// <summary>An immutable copy, which has value equality.</summary>
    public ImmutableVenumMap<TKey, TValue> ToImmutable() => new(new VenumMap<TKey, TValue>(this));

    /// <summary>Enumerates the entries in ordinal order.</summary>
    public Enumerator GetEnumerator() => new(this, step: 1);

    /// <summary>The entries from the last to the first.</summary>
    public Enumerator Reverse() => new(this, step: -1);

    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) => Add(item.Key, item.Value);

    bool ICollection<KeyValuePair<TKey, TValue>>.Contains(KeyValuePair<TKey, TValue> item) => Has(item);

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) => Has(item) && Remove(item.Key);

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) =>
        CopyTo(array, arrayIndex, static entry => entry);

    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    Description IDescribed.Describe() => Description.Of(new MapShape<VenumMap<TKey, TValue>, TKey, TValue>(
        static () => new VenumMap<TKey, TValue>(),
        static filled => (VenumMap<TKey, TValue>)filled));

    private static TKey KeyAt(int index) => Venum<TKey>.TryFromOrdinal(index, out var key) ? key : null!;

    private static string Print(TKey? key) => key is null ? "null" : $"{TypeNames.Of(typeof(TKey))}.{key.Name}";

    [DoesNotReturn]
    private static void ThrowMissing(TKey? key) =>
        throw new KeyNotFoundException($"The map has no value for {Print(key)}. Add one, or use TryGetValue.");

    [DoesNotReturn]
    private static void ThrowNullKey() =>
        throw new ArgumentNullException(
            "key", $"Null is no key of {TypeNames.Of(typeof(TKey))}. Declare it with [Venum(AllowNull = true)] to make it one.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(TKey? key)
    {
        // One test serves as the bounds check and refuses null, and no call returns to the hot path.
        var (slots, index) = (_slots, key is null ? _indexOfNull : key.Ordinal);
        if ((uint)index >= (uint)slots.Length)
        {
            ThrowNullKey();
        }

        return ref slots[index];
    }

    private bool Has(KeyValuePair<TKey, TValue> entry) =>
        TryGetValue(entry.Key, out var value) && EqualityComparer<TValue>.Default.Equals(value, entry.Value);

    private void CopyTo<TItem>(TItem[] array, int arrayIndex, Func<KeyValuePair<TKey, TValue>, TItem> select)
    {
        // Dictionary, unlike HashSet, reports an index beyond the array as out of range.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(arrayIndex, array?.Length ?? throw new ArgumentNullException(nameof(array)));
        Errors.CheckRoom(array, arrayIndex, Count);
        foreach (var entry in this)
        {
            array[arrayIndex++] = select(entry);
        }
    }

    private struct Slot
    {
        public TValue Value;
        public bool IsPresent;
    }
}
