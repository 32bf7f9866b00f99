using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Text;

namespace Venum.Json;

/// <summary>Recovers the path of an error by reading again, so that reading good input keeps no track of paths.</summary>
internal static class JsonPath
{
    /// <summary>The path from the value at which the reader stands to the token that ends at <paramref name="end"/>.</summary>
    public static string Between(Utf8JsonReader reader, long end)
    {
        var steps = new List<(string? Property, int Index, bool IsArray)>();
        try
        {
            while (true)
            {
                if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                {
                    steps.RemoveAt(steps.Count - 1);
                }
                else if (reader.TokenType == JsonTokenType.PropertyName)
                {
                    steps[^1] = (JsonNames.Excerpt(ref reader), 0, false);
                }
                else if (steps is [.., (_, var index, true)])
                {
                    steps[^1] = (null, index + 1, true);
                }

                if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                {
                    steps.Add((null, -1, reader.TokenType == JsonTokenType.StartArray));
                }

                if (steps.Count == 0 || reader.BytesConsumed >= end || !reader.Read())
                {
                    break;
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The text itself is broken here, so the path so far is the place.
        }

        return string.Concat(steps.Select(step => Print(step.Property, step.Index)));
    }

    /// <summary>The path of an error in the value at <paramref name="position"/>, as the serializer reports it on reading that value again.</summary>
    /// <remarks>It reads properties that are no constructor parameters last, with a reader of its own, which leaves ours at the end of their object.</remarks>
    public static string BySerializer(Utf8JsonReader reader, long position, JsonTypeInfo contract)
    {
        var prefix = Between(reader, position);
        while (reader.BytesConsumed < position)
        {
            reader.Read();
        }

        try
        {
            JsonSerializer.Deserialize(ref reader, contract);
            return prefix;
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            return prefix + ((error as LocatedJsonException)?.FullPath ?? (error as JsonException)?.Path)?[1..];
        }
    }

    private static string Print(string? property, int index) => property switch
    {
        null => index < 0 ? "" : $"[{index.ToString(CultureInfo.InvariantCulture)}]",
        { Length: > 0 and <= Messages.LongestQuote } when property.All(c => char.IsLetterOrDigit(c) || c is '_' or '$' or '-') => "." + property,
        _ => $"[{Messages.Quote(property)}]",
    };
}
