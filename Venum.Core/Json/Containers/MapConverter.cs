using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Constants;
using Venum.Json.Errors;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Containers;

/// <summary>Stores a map as an object keyed by name.</summary>
internal sealed class MapConverter<TMap, TKey, TValue>(MapShape<TMap, TKey, TValue> shape, JsonSerializerOptions serializerOptions)
    : CompositeConverter<TMap>
    where TMap : IEnumerable<KeyValuePair<TKey, TValue>>
    where TKey : Venum<TKey>
{
    private const string NullKeyName = "";

    private readonly JsonConverter<TKey> _keys = ConstantConverters.ForItems<TKey>(serializerOptions);
    private readonly PayloadCodec<TValue> _values = new(typeof(TMap), serializerOptions);

    protected override TMap ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException(ValueMessages.NotAMap(shape, reader.TokenType.Kind()));
        }

        var map = shape.CreateEmpty();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var key = ReadKey(ref reader, map, options);
            var spelling = key is not null && reader.ValueTextEquals(key.Name) ? key.Name : JsonNames.Excerpt(ref reader);
            reader.Read();
            map[key!] = _values.ReadAt(spelling, ref reader);
        }

        return shape.Finish(map);
    }

    protected override void WriteValue(Utf8JsonWriter writer, TMap value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach (var entry in value)
        {
            if (entry.Key is null)
            {
                writer.WritePropertyName(NullKeyName);
            }
            else
            {
                _keys.WriteAsPropertyName(writer, entry.Key, options);
            }

            _values.Write(writer, entry.Value);
        }

        writer.WriteEndObject();
    }

    private TKey? ReadKey(ref Utf8JsonReader reader, IDictionary<TKey, TValue> map, JsonSerializerOptions options)
    {
        try
        {
            var key = shape.HasNullKey && reader.ValueTextEquals(NullKeyName)
                ? null
                : _keys.ReadAsPropertyName(ref reader, typeof(TKey), options);
            return map.ContainsKey(key!) ? throw new JsonException(ValueMessages.SecondKey(key?.Name ?? NullKeyName)) : key;
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            throw LocatedJsonException.At(error, PathStep.Of(JsonNames.Excerpt(ref reader)));
        }
    }
}
