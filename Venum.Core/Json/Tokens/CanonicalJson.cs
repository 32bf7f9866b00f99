using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace Venum.Json.Tokens;

/// <summary>A text that two JSON values share if they mean the same. PostgreSQL, for one, reorders keys and respells numbers.</summary>
internal static class CanonicalJson
{
    public static string Of(JsonElement json)
    {
        var text = new StringBuilder();
        Append(text, json);
        return text.ToString();
    }

    private static void Append(StringBuilder text, JsonElement json)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        text.Append((char)json.ValueKind);
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (var property in json.EnumerateObject().OrderBy(property => property.Name, StringComparer.Ordinal))
                {
                    Append(AppendString(text, property.Name), property.Value);
                }

                break;
            case JsonValueKind.Array:
                foreach (var item in json.EnumerateArray())
                {
                    Append(text, item);
                }

                break;
            case JsonValueKind.Number:
                text.Append(Number(json.GetRawText()));
                break;
            case JsonValueKind.String:
                AppendString(text, json.GetString()!);
                break;
        }

        text.Append(';');
    }

    private static StringBuilder AppendString(StringBuilder text, string value) => text.Append(value.Length).Append(':').Append(value);

    /// <summary>The significant digits and the power of ten, with no rounding.</summary>
    private static string Number(string written)
    {
        var parts = written.TrimStart('-').Split('e', 'E');
        var exponent = 0;
        if (parts is [_, var power] && !int.TryParse(power, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent))
        {
            return written;
        }

        var decimals = parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0;
        var digits = parts[0].Replace(".", "", StringComparison.Ordinal).TrimStart('0');
        var significant = digits.TrimEnd('0');
        var scale = (long)exponent - decimals + digits.Length - significant.Length;
        var sign = written[0] == '-' ? "-" : "";
        return significant.Length == 0 ? "0" : string.Create(CultureInfo.InvariantCulture, $"{sign}{significant}e{scale}");
    }
}
