using System.Buffers;
using System.Reflection;
using Newtonsoft.Json;

namespace Venum.NewtonsoftJson;

/// <summary>The JSON of a fraction, of minus zero, or of a string that looks like a date.</summary>
/// <remarks>
/// For a converter, the reader makes a double or a date of those before the type is known.
/// That would cost a decimal its digits, and a string or an offset its text.
/// </remarks>
internal sealed record Literal(string Json)
{
    private static readonly SearchValues<char> s_ofNumbers = SearchValues.Create("0123456789+-.eE");

    // Nothing public gives the text of a token. PrecisionTests guards these names.
    private static readonly FieldInfo? s_buffer = Field("_chars");
    private static readonly FieldInfo? s_position = Field("_charPos");

    /// <summary>The text, if this is a string.</summary>
    public string? Text
    {
        get
        {
            using var reader = Open();
            return Json[0] is '"' or '\'' ? reader.ReadAsString() : null;
        }
    }

    /// <summary>The literal that the reader has just passed; null if nothing was lost, or if the reader never had the text.</summary>
    public static Literal? Behind(JsonReader reader)
    {
        if (reader is not JsonTextReader { TokenType: JsonToken.Float or JsonToken.Date } and not JsonTextReader { Value: 0L })
        {
            return null;
        }

        if (s_buffer?.GetValue(reader) is not char[] buffer || s_position?.GetValue(reader) is not int position)
        {
            throw new NotSupportedException("This version of Newtonsoft.Json hides the text of numbers. Update Venum.NewtonsoftJson.");
        }

        var passed = buffer.AsSpan(0, position);
        if (reader.TokenType == JsonToken.Date)
        {
            // The opening quote may have left the buffer.
            var quote = passed[^1];
            return new Literal($"{quote}{passed[(passed[..^1].LastIndexOf(quote) + 1)..]}");
        }

        // NaN and the infinities have no digits.
        var digits = passed[(passed.LastIndexOfAnyExcept(s_ofNumbers) + 1)..];
        var isPlainZero = reader.TokenType == JsonToken.Integer && digits is not "-0";
        return digits.IsEmpty || isPlainZero ? null : new Literal(digits.ToString());
    }

    public JsonTextReader Open() => new(new StringReader(Json));

    private static FieldInfo? Field(string name) => typeof(JsonTextReader).GetField(name, BindingFlags.Instance | BindingFlags.NonPublic);
}
