using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Descriptions;
using Venum.Json;
using Venum.Text;

namespace Venum.Collections.Json;

/// <summary>Stores a set as an array of names in ordinal order.</summary>
internal sealed class SetDescription<T>() : SetDescription(typeof(VenumSet<T>), Venum<T>.Table), ITextDescription
    where T : Venum<T>
{
    public object Parse(string text) => VenumSet<T>.Parse(text);

    internal override JsonConverter CreateJsonConverter(Type typeToConvert, JsonSerializerOptions options) => new Converter(new VenumConverter<T>(Venum<T>.Table, options));

    private sealed class Converter(VenumConverter<T> names) : CompositeConverter<VenumSet<T>>
    {
        protected override VenumSet<T> ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope)
        {
            if (reader.TokenType != JsonTokenType.StartArray)
            {
                throw new JsonException(
                    $"A set of {TypeNames.Of(typeof(T))} is an array of names, but found {JsonNames.Describe(reader.TokenType)}. {Venum<T>.Table.Names.Accepted}");
            }

            Span<ulong> words = stackalloc ulong[VenumSet<T>.WordCount];
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                var ordinal = names.ReadConstant(ref reader).Ordinal;
                words[ordinal >> 6] |= 1UL << ordinal;
            }

            return new VenumSet<T>(Bits.From(words));
        }

        protected override void WriteValue(Utf8JsonWriter writer, VenumSet<T> value, JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            foreach (var item in value)
            {
                names.Write(writer, item, options);
            }

            writer.WriteEndArray();
        }
    }
}
