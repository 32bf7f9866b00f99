using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Shapes;

namespace Venum.Collections;

/// <summary>A <see cref="VenumMap{TKey, TValue}"/> that cannot change. It has value equality, so it belongs in a record.</summary>
/// <typeparam name="TKey">The venum.</typeparam>
/// <typeparam name="TValue">The type of the values.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(CollectionDebugView))]
[JsonConverter(typeof(VenumJsonConverter))]
public sealed class ImmutableVenumMap<TKey, TValue>
    : IReadOnlyDictionary<TKey, TValue>, IEquatable<ImmutableVenumMap<TKey, TValue>>, IDescribed
    where TKey : Venum<TKey>
{
    private readonly VenumMap<TKey, TValue> _map;

    /// <param name="map">A map that nothing else refers to.</param>
    internal ImmutableVenumMap(VenumMap<TKey, TValue> map) => _map = map;

    /// <summary>The map with no entries.</summary>
    public static ImmutableVenumMap<TKey, TValue> Empty => Shared.Empty;

    /// <summary>The number of entries.</summary>
    public int Count => _map.Count;

    /// <summary>The constants that have an entry. A null key is not among them.</summary>
    public VenumSet<TKey> Keys => _map.Keys;

    /// <summary>The values, in the order of their keys.</summary>
    public IReadOnlyCollection<TValue> Values => _map.Select(entry => entry.Value).ToArray();

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => _map.Select(entry => entry.Key);

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => Values;

    /// <summary>The value of a key.</summary>
    /// <exception cref="KeyNotFoundException">The key has no entry.</exception>
    public TValue this[TKey? key] => _map[key];

    /// <summary>Whether both have the same keys with equal values.</summary>
    public static bool operator ==(ImmutableVenumMap<TKey, TValue>? left, ImmutableVenumMap<TKey, TValue>? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ.</summary>
    public static bool operator !=(ImmutableVenumMap<TKey, TValue>? left, ImmutableVenumMap<TKey, TValue>? right) => !(left == right);

    /// <summary>Whether the key has an entry.</summary>
    public bool ContainsKey(TKey? key) => _map.ContainsKey(key);

    /// <summary>Finds the value of a key.</summary>
    public bool TryGetValue(TKey? key, [MaybeNullWhen(false)] out TValue value) => _map.TryGetValue(key, out value);

    /// <summary>This map, with the key's value added or replaced.</summary>
    public ImmutableVenumMap<TKey, TValue> With(TKey? key, TValue value) => new(new VenumMap<TKey, TValue>(_map) { [key] = value });

    /// <summary>This map less the key's entry.</summary>
    public ImmutableVenumMap<TKey, TValue> Without(TKey? key)
    {
        var map = new VenumMap<TKey, TValue>(_map);
        return map.Remove(key) ? new(map) : this;
    }

    /// <summary>Enumerates the entries in ordinal order.</summary>
    public VenumMap<TKey, TValue>.Enumerator GetEnumerator() => _map.GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(ImmutableVenumMap<TKey, TValue>? other) =>
        other is not null && Count == other.Count && _map.All(((ICollection<KeyValuePair<TKey, TValue>>)other._map).Contains);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ImmutableVenumMap<TKey, TValue>);

    /// <inheritdoc/>
    public override int GetHashCode() => _map.Aggregate(0, (hash, entry) => HashCode.Combine(hash, entry.Key, entry.Value));

    /// <summary>The entries, as in <c>{Red: 1, Green: 2}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", _map.Select(entry => $"{entry.Key}: {entry.Value}"))}}}";

    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    Description IDescribed.Describe() => Description.Of(new MapShape<ImmutableVenumMap<TKey, TValue>, TKey, TValue>(
        static () => new VenumMap<TKey, TValue>(),
        static filled => new((VenumMap<TKey, TValue>)filled)));

    // Apart, so that a venum's static field may hold a map while the venum is still being set up.
    private static class Shared
    {
        public static readonly ImmutableVenumMap<TKey, TValue> Empty = new([]);
    }
}
