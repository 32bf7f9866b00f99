using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Errors;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Json.Values;
using Venum.Lookup;
using Venum.Shapes;

namespace Venum.Json.Constants;

/// <summary>Reads and writes a constant as its key. Its name is still read, since data may be older than that setting.</summary>
internal sealed class KeyedVenumConverter<T> : JsonConverter<T>, IVenumConverter
    where T : Venum<T>
{
    private readonly VenumShape<T> _venum = Venum<T>.Table;

    private SerializedKeys Keys => _venum.Keys!;

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (KeyText.Read(ref reader, _venum) is not { } text)
        {
            throw LocatedJsonException.At(new JsonException(ValueMessages.NotAName(_venum, reader.TokenType.Kind())));
        }

        return _venum[(_venum.Find(text) ?? throw LocatedJsonException.At(new JsonException(Keys.Explain(text)))).Index];
    }

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    public object? ReadBoxed(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null ? null : Read(ref reader, typeof(T), options);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        var text = Keys.Texts[value.Ordinal];
        if (_venum.HasNumbers)
        {
            // A decimal holds every integer, and unlike raw text it is indented.
            writer.WriteNumberValue(decimal.Parse(text, CultureInfo.InvariantCulture));
        }
        else
        {
            writer.WriteStringValue(text);
        }
    }

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(Keys.Texts[value.Ordinal]);
}
