using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Lookup;
using Venum.Shapes;

namespace Venum.Json;

/// <summary>Reads and writes a constant as its key. Its name is still read, since data may be older than that setting.</summary>
internal sealed class KeyedVenumConverter<T> : JsonConverter<T>, IOwnReader
    where T : Venum<T>
{
    private readonly VenumShape<T> _venum = Venum<T>.Table;

    private KeyForms Keys => _venum.Keys!;

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (KeyText.Read(ref reader, Keys) is not { } text)
        {
            var expected = Keys.IsNumber ? "a whole number" : "a string";
            var found = reader.TokenType == JsonTokenType.Number && Keys.IsNumber ? "another number" : JsonNames.Describe(reader.TokenType);
            throw LocatedJsonException.At(new JsonException($"Expected {expected}, but found {found}. {Keys.Accepted}"));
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
        if (Keys.IsNumber)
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

internal static class KeyText
{
    /// <summary>The text of a token that can be a key; null for any other.</summary>
    public static string? Read(ref Utf8JsonReader reader, KeyForms keys) => reader.TokenType switch
    {
        JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString(),
        JsonTokenType.Number when keys.IsNumber => Integer(ref reader),
        _ => null,
    };

    /// <summary>The digits of the current number. Null for 2.0, which a fallback must not take for an unknown number.</summary>
    public static string? Integer(ref Utf8JsonReader reader)
    {
        ReadOnlySpan<byte> digits = reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan;
        return digits.ContainsAny(".eE"u8) || digits.SequenceEqual("-0"u8) ? null : Encoding.UTF8.GetString(digits);
    }
}
