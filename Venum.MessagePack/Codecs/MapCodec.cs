using MessagePack;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>Stores a map as a map from its constants in ordinal order. The null key is nil.</summary>
internal sealed class MapCodec(MapShape map) : Codec
{
    private readonly Codec _keys = Of(map.Key.Type);
    private readonly Codec _values = Of(map.ValueType);

    public override object Read(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        if (reader.NextMessagePackType != MessagePackType.Map)
        {
            throw Names.Malformed(map.Key, $"A {TypeNames.Of(map.Type)} is a map from names", reader.NextMessagePackType);
        }

        HashSet<object?> keys = [];
        List<KeyValuePair<object?, object?>> entries = [];
        for (var left = reader.ReadMapHeader(); left > 0; left--)
        {
            var key = _keys.Read(ref reader, options);
            if (key is null && !map.HasNullKey)
            {
                throw Names.Malformed(map.Key, "A key is a name", MessagePackType.Nil);
            }

            if (!keys.Add(key))
            {
                var name = key is null ? "nil" : Messages.Quote(map.Key.CaseOf(key).Name);
                throw new MessagePackSerializationException($"Two keys stand for {name}, so one value would be lost. Keep one.");
            }

            entries.Add(new(key, _values.Read(ref reader, options)));
        }

        return map.Create(entries);
    }

    public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options)
    {
        var entries = map.GetEntries(value!).ToList();
        writer.WriteMapHeader(entries.Count);
        foreach (var entry in entries)
        {
            _keys.Write(ref writer, entry.Key, options);
            _values.Write(ref writer, entry.Value, options);
        }
    }
}
