using System.Collections;
using Venum.Text;

namespace Venum.Collections;

// As in Dictionary, a key of another type is in no map, and adding one is an error.
public sealed partial class VenumMap<TKey, TValue> : IDictionary
{
    bool IDictionary.IsFixedSize => false;

    bool IDictionary.IsReadOnly => false;

    ICollection IDictionary.Keys => LiveKeys;

    ICollection IDictionary.Values => Values;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => this;

    object? IDictionary.this[object key]
    {
        get => key is TKey or null && TryGetValue((TKey?)key, out var value) ? value : null;
        set => this[Cast<TKey>(key, nameof(key))] = Cast<TValue>(value, nameof(value));
    }

    void IDictionary.Add(object key, object? value) => Add(Cast<TKey>(key, nameof(key)), Cast<TValue>(value, nameof(value)));

    bool IDictionary.Contains(object key) => key is TKey or null && ContainsKey((TKey?)key);

    void IDictionary.Remove(object key) => _ = key is TKey or null && Remove((TKey?)key);

    IDictionaryEnumerator IDictionary.GetEnumerator() => new EntryEnumerator(GetEnumerator());

    void ICollection.CopyTo(Array array, int index)
    {
        var entries = new List<KeyValuePair<TKey, TValue>>(this);
        var wantsEntries = array is DictionaryEntry[];
        ICollection items = wantsEntries ? entries.ConvertAll(entry => new DictionaryEntry(entry.Key, entry.Value)) : entries;
        items.CopyTo(array, index);
    }

    private static T Cast<T>(object? value, string parameter) => value switch
    {
        T typed => typed,
        null => default(T) is null ? default! : throw new ArgumentNullException(parameter),
        _ => throw new ArgumentException($"Expected {TypeNames.Of(typeof(T))}, but found {TypeNames.Of(value.GetType())}.", parameter),
    };

    private sealed class EntryEnumerator(Enumerator entries) : IDictionaryEnumerator
    {
        private Enumerator _entries = entries;

        public DictionaryEntry Entry => new(Key, Value);

        public object Key => _entries.CheckedCurrent.Key;

        public object? Value => _entries.CheckedCurrent.Value;

        public object Current => Entry;

        public bool MoveNext() => _entries.MoveNext();

        public void Reset() => _entries.Reset();
    }
}
