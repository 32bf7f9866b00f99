using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Venum.Json;

/// <summary>Reads and writes the value inside a variant, an optional or a map as the serializer would a property.</summary>
internal sealed class PayloadCodec<T>(JsonSerializerOptions options)
{
    private JsonTypeInfo<T>? _contract;

    // Found on first use, because a recursive type needs its container's converter to exist.
    public JsonTypeInfo<T> Contract => _contract ??= FindContract();

    public T Read(ref Utf8JsonReader reader)
    {
        if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray && Contract.Converter is JsonConverter<T> converter)
        {
            return ReadScope.ReadInPlace(ref reader, converter, Contract);
        }

        // Only the serializer applies number handling and the rules for null. Its extra pass over one token costs little.
        return JsonSerializer.Deserialize(ref reader, Contract)!;
    }

    public void Write(Utf8JsonWriter writer, T value)
    {
        if (value is not null && Contract.Converter is CompositeConverter<T> converter)
        {
            converter.Write(writer, value, options);
        }
        else
        {
            JsonSerializer.Serialize(writer, value, Contract);
        }
    }

    private JsonTypeInfo<T> FindContract()
    {
        if (options.TryGetTypeInfo(typeof(T), out var contract))
        {
            return (JsonTypeInfo<T>)contract;
        }

        // A source-generated context does not look inside a type that has a converter. Simple values need no entry there.
        var converter = options.Converters.FirstOrDefault(candidate => candidate.CanConvert(typeof(T))) ?? BuiltInConverters.For(typeof(T));
        if (converter is JsonConverterFactory factory)
        {
            converter = factory.CreateConverter(typeof(T), options);
        }

        return converter is null ? throw CaseContracts.MissingMetadata(typeof(T)) : JsonMetadataServices.CreateValueInfo<T>(options, converter);
    }
}
