using System.Text.Json;

namespace Venum.Json.Errors;

/// <summary>Finds where a value's syntax is wrong. The error mostly comes from a look ahead, which knows no path.</summary>
internal static class SyntaxErrors
{
    /// <summary>The path from the reader's value to its first syntax error; null if it has none.</summary>
    public static string? PathOfFirst(Utf8JsonReader reader)
    {
        // For each object or array that is open: the property or the index that is being read.
        List<(string? Property, int Index)> open = [];
        try
        {
            do
            {
                Follow(open, ref reader);
            }
            while (open.Count > 0 && reader.Read());

            return null;
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            return string.Concat(open.Select(StepOf));
        }
    }

    private static void Follow(List<(string? Property, int Index)> open, ref Utf8JsonReader reader)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject or JsonTokenType.StartArray:
                open.Add((null, reader.TokenType == JsonTokenType.StartArray ? 0 : -1));
                return;
            case JsonTokenType.PropertyName:
                open[^1] = (reader.GetString(), -1);
                return;
            case JsonTokenType.EndObject or JsonTokenType.EndArray:
                open.RemoveAt(open.Count - 1);
                break;
        }

        if (open is [.., var (_, index)])
        {
            open[^1] = (null, index < 0 ? -1 : index + 1);
        }
    }

    private static string StepOf((string? Property, int Index) part) =>
        part.Property is { } name ? PathStep.Of(name) : part.Index >= 0 ? PathStep.Of(part.Index) : "";
}
