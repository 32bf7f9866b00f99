using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Errors;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Constants;

/// <summary>Reads and writes a constant as its name.</summary>
/// <param name="serializerOptions">The options whose encoder escapes the names.</param>
internal sealed class VenumConverter<T>(JsonSerializerOptions serializerOptions) : JsonConverter<T>, IVenumConverter
    where T : Venum<T>
{
    private readonly VenumShape<T> _venum = Venum<T>.Table;
    private readonly JsonEncodedText[] _names =
        [.. Venum<T>.Table.Cases.Select(member => JsonEncodedText.Encode(member.Name, serializerOptions.Encoder))];

    /// <summary>Venum's converter for the venum, which goes by names unless that asks for a key.</summary>
    public static JsonConverter<T> For(JsonSerializerOptions options) =>
        Venum<T>.Table.KeyType is null ? new VenumConverter<T>(options) : new KeyedVenumConverter<T>();

    // The first test is the usual case, kept apart from the exception handling so that it stays a few instructions.
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader is { TokenType: JsonTokenType.String, ValueIsEscaped: false, HasValueSequence: false }
        && _venum.TryGet(_venum.Names.Exact(reader.ValueSpan), out var constant)
            ? constant
            : ReadLeniently(ref reader);

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ReadLeniently(ref reader);

    public object? ReadBoxed(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null ? null : Read(ref reader, typeof(T), options);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(_names[value.Ordinal]);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(_names[value.Ordinal]);

    private T ReadLeniently(ref Utf8JsonReader reader)
    {
        if (!JsonNames.IsText(reader.TokenType))
        {
            throw LocatedJsonException.At(new JsonException(ValueMessages.NotAName(_venum, reader.TokenType.Kind())));
        }

        var names = _venum.Names;
        return _venum.Resolve(JsonNames.Find(names, ref reader)) is { } member
            ? _venum[member.Index]
            : throw LocatedJsonException.At(new JsonException(names.Explain(JsonNames.Excerpt(ref reader, names.Longest))));
    }
}
