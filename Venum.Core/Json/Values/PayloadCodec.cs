using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Errors;

namespace Venum.Json.Values;

/// <summary>
/// Reads and writes the value inside a variant, an optional, a map or a positional case as the serializer would a property.
/// </summary>
internal sealed class PayloadCodec<T>(Type holder, JsonSerializerOptions options, JsonTypeInfo<T>? given = null) : IPayloadCodec
{
    private JsonTypeInfo<T>? _contract = given;
    private ValueReader? _reader;

    // Found on first use, because a recursive type needs its container's converter to exist.
    public JsonTypeInfo<T> Contract => _contract ??= FindContract();

    JsonTypeInfo IPayloadCodec.Contract => Contract;

    private ValueReader Reader => _reader ??= new ValueReader(Contract);

    public T Read(ref Utf8JsonReader reader) => (T)Reader.Read(ref reader)!;

    public T ReadAt(string property, ref Utf8JsonReader reader) => (T)Reader.ReadAt(property, ref reader)!;

    public object? ReadBoxed(ref Utf8JsonReader reader) => Reader.Read(ref reader);

    public void WriteBoxed(Utf8JsonWriter writer, object? value) => Write(writer, (T)value!);

    public bool IsDefault(object? value) => EqualityComparer<T>.Default.Equals((T?)value, default);

    public void Write(Utf8JsonWriter writer, T value)
    {
        if (value is not null && Contract.Converter is CompositeConverter<T> converter)
        {
            converter.Write(writer, value, options);
            return;
        }

        if (options.ReferenceHandler is not null && value is not null)
        {
            UnsupportedOptions.CheckPayload(holder, value.GetType(), options);
        }

        JsonSerializer.Serialize(writer, value, Contract);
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

        return converter is null
            ? throw MissingMetadata.For(typeof(T))
            : JsonMetadataServices.CreateValueInfo<T>(options, converter);
    }
}
