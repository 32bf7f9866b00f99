using System.Buffers;
using System.Text;
using System.Text.Json;
using Venum.Shapes;

namespace Venum.Json.Tokens;

/// <summary>Reads the text of a key or a tag, which may be a number.</summary>
internal static class KeyText
{
    /// <summary>The text of a token that can stand for a constant or a case; null for any other.</summary>
    public static string? Read(ref Utf8JsonReader reader, ChoiceShape shape) => reader.TokenType switch
    {
        JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString(),
        JsonTokenType.Number when shape.HasNumbers => Integer(ref reader),
        _ => null,
    };

    /// <summary>The digits of the current number. Null for 2.0, which a fallback must not take for an unknown number.</summary>
    public static string? Integer(ref Utf8JsonReader reader)
    {
        ReadOnlySpan<byte> digits = reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan;
        return digits.ContainsAny(".eE"u8) || digits.SequenceEqual("-0"u8) ? null : Encoding.UTF8.GetString(digits);
    }
}
