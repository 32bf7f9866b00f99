using System.Diagnostics;
using System.Text.Json;

namespace Venum.Json.Errors;

/// <summary>A place in a document, counted from 0.</summary>
internal readonly record struct JsonPosition(long Line, long Column)
{
    /// <summary>The end of a reader's current token. A reader tells its line only in an error, so one is provoked.</summary>
    public static JsonPosition After(JsonReaderState state)
    {
        try
        {
            new Utf8JsonReader("\0"u8, isFinalBlock: true, state).Read();
        }
        catch (JsonException error) when (Of(error) is { } position)
        {
            return position;
        }

        throw new UnreachableException();
    }

    public static JsonPosition? Of(JsonException error) =>
        error is { LineNumber: { } line, BytePositionInLine: { } column } ? new(line, column) : null;

    /// <summary>A position within an object or an array, given that this is the end of its opening bracket.</summary>
    public JsonPosition Plus(JsonPosition inner) => new(Line + inner.Line, inner.Line == 0 ? Column - 1 + inner.Column : inner.Column);
}
