using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Descriptions;
using Venum.Json;
using Venum.Text;

namespace Venum.Unions.Json;

/// <summary>Stores an optional as its value, or null.</summary>
internal sealed class OptionalDescription<T>() : OptionalDescription(typeof(Optional<T>), typeof(T))
    where T : notnull
{
    internal override JsonConverter CreateJsonConverter(Type typeToConvert, JsonSerializerOptions options) => Find(typeof(T)) is OptionalDescription
        ? throw new NotSupportedException($"{TypeNames.Of(Type)} cannot be stored, because none and some(none) would both be null. Wrap the inner one in a record.")
        : new Converter(new PayloadCodec<T>(options));

    private sealed class Converter(PayloadCodec<T> payload) : CompositeConverter<Optional<T>>
    {
        protected override Optional<T> ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope) =>
            reader.TokenType == JsonTokenType.Null ? Optional<T>.None : (Optional<T>)payload.Read(ref reader);

        protected override void WriteValue(Utf8JsonWriter writer, Optional<T> value, JsonSerializerOptions options)
        {
            if (value.TryGetValue(out var present))
            {
                payload.Write(writer, present);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
