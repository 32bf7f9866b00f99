using System.Buffers;
using System.Text;
using System.Text.Json;
using Venum.Lookup;
using Venum.Text;

namespace Venum.Json.Tokens;

/// <summary>Reads names from a JSON string or property name, without allocating.</summary>
internal static class JsonNames
{
    private const int LongestOnStack = 256;

    /// <summary>The index of the member that the current string or property name stands for, or a negative number.</summary>
    public static int Find(NameIndex names, ref Utf8JsonReader reader) =>
        reader.HasValueSequence || reader.ValueIsEscaped ? FindInCopy(names, ref reader) : names.Lenient(reader.ValueSpan);

    public static bool IsText(JsonTokenType token) => token is JsonTokenType.String or JsonTokenType.PropertyName;

    /// <summary>The current string, or its raw beginning if it is far longer than any that is expected.</summary>
    public static string Excerpt(ref Utf8JsonReader reader, int longestExpected = 0)
    {
        // An escape takes six bytes for one character.
        var limit = 6 * (longestExpected + Messages.LongestQuote);
        if (RawLength(ref reader) <= limit)
        {
            return reader.GetString()!;
        }

        return reader.HasValueSequence
            ? Encoding.UTF8.GetString(reader.ValueSequence.Slice(0, limit))
            : Encoding.UTF8.GetString(reader.ValueSpan[..limit]);
    }

    /// <summary>The beginning of the current number.</summary>
    public static string Digits(ref Utf8JsonReader reader)
    {
        var length = Math.Min(RawLength(ref reader), Messages.LongestQuote + 1);
        return reader.HasValueSequence
            ? Encoding.UTF8.GetString(reader.ValueSequence.Slice(0, length))
            : Encoding.UTF8.GetString(reader.ValueSpan[..length]);
    }

    /// <summary>Whether the current token is this property name, in any letter case if the options allow that.</summary>
    public static bool IsProperty(ref Utf8JsonReader reader, byte[] utf8Name, JsonSerializerOptions options)
    {
        if (reader.ValueTextEquals(utf8Name))
        {
            return true;
        }

        if (!options.PropertyNameCaseInsensitive)
        {
            return false;
        }

        return reader.HasValueSequence || reader.ValueIsEscaped || !Ascii.IsValid(utf8Name)
            ? Excerpt(ref reader, utf8Name.Length).Equals(Encoding.UTF8.GetString(utf8Name), StringComparison.OrdinalIgnoreCase)
            : Ascii.EqualsIgnoreCase(reader.ValueSpan, utf8Name);
    }

    /// <summary>
    /// Moves a reader on to the value of a property of its object, or to that object's end, and returns whether there is one.
    /// </summary>
    public static bool TrySeek(ref Utf8JsonReader reader, byte[] utf8Name, JsonSerializerOptions options)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var isWanted = IsProperty(ref reader, utf8Name, options);
            reader.Read();
            if (isWanted)
            {
                return true;
            }

            reader.TrySkip();
        }

        return false;
    }

    private static int RawLength(ref Utf8JsonReader reader) =>
        reader.HasValueSequence ? checked((int)reader.ValueSequence.Length) : reader.ValueSpan.Length;

    private static int FindInCopy(NameIndex names, ref Utf8JsonReader reader)
    {
        var length = RawLength(ref reader);
        var rented = length > LongestOnStack ? ArrayPool<byte>.Shared.Rent(length) : null;
        var buffer = rented ?? stackalloc byte[LongestOnStack];
        var index = names.Lenient(buffer[..reader.CopyString(buffer)]);
        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }

        return index;
    }
}
