using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Descriptions;
using Venum.Json;
using Venum.Text;

namespace Venum.Collections.Json;

/// <summary>Stores a map as an object keyed by name.</summary>
internal sealed class MapDescription<TKey, TValue>() : MapDescription(typeof(VenumMap<TKey, TValue>), Venum<TKey>.Table, typeof(TValue))
    where TKey : Venum<TKey>
{
    internal override JsonConverter CreateJsonConverter(Type typeToConvert, JsonSerializerOptions options) =>
        new Converter(new VenumConverter<TKey>(Venum<TKey>.Table, options), new PayloadCodec<TValue>(options));

    private sealed class Converter(VenumConverter<TKey> keys, PayloadCodec<TValue> values) : CompositeConverter<VenumMap<TKey, TValue>>
    {
        protected override VenumMap<TKey, TValue> ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope)
        {
            if (reader.TokenType != JsonTokenType.StartObject)
            {
                throw new JsonException(
                    $"A map from {TypeNames.Of(typeof(TKey))} is an object, but found {JsonNames.Describe(reader.TokenType)}. {Venum<TKey>.Table.Names.Accepted}");
            }

            var map = new VenumMap<TKey, TValue>();
            while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
            {
                var key = Venum<TKey>.Traits.AllowNull && reader.ValueTextEquals(NullKeyName) ? null : keys.ReadConstant(ref reader);
                if (map.ContainsKey(key))
                {
                    throw new JsonException($"Two keys stand for {Messages.Quote(key?.Name ?? NullKeyName)}, so one value would be lost. Keep one.");
                }

                reader.Read();
                map[key] = values.Read(ref reader);
            }

            return map;
        }

        protected override void WriteValue(Utf8JsonWriter writer, VenumMap<TKey, TValue> value, JsonSerializerOptions options)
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
                    keys.WriteAsPropertyName(writer, entry.Key, options);
                }

                values.Write(writer, entry.Value);
            }

            writer.WriteEndObject();
        }
    }
}
