using Newtonsoft.Json;

namespace Venum.NewtonsoftJson;

/// <summary>Where a token ends in the text that it was read from.</summary>
internal sealed record Line(int Number, int Position)
{
    /// <summary>That of the reader's current token; null if the reader has no text.</summary>
    public static Line? Of(JsonReader reader) =>
        reader is IJsonLineInfo info && info.HasLineInfo() ? new Line(info.LineNumber, info.LinePosition) : null;
}
