using System.Text.Json.Nodes;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>The JSON of a union or a variant whose tag is not among the properties of its case.</summary>
/// <param name="Whole">The JSON.</param>
/// <param name="ContentKey">The property that holds the content; null if nothing is around that.</param>
internal sealed record Envelope(JsonNode Whole, string? ContentKey)
{
    public JsonNode? Content => ContentKey is null ? Whole : Whole[ContentKey];

    /// <summary>Null if there is no content.</summary>
    public static Envelope? Open(TaggedShape shape, Tagging tagging, JsonNode? json) => (tagging, json) switch
    {
        (Tagging.None, not null) => new(json, null),
        (Tagging.Adjacent, JsonObject tagged) when tagged.ContainsKey(shape.ContentName) => new(json, shape.ContentName),
        (Tagging.External, JsonObject { Count: 1 } keyed) => new(json, keyed.GetAt(0).Key),
        _ => null,
    };

    /// <summary>A copy with other content.</summary>
    public JsonNode? Around(JsonNode? content)
    {
        if (ContentKey is null)
        {
            return content;
        }

        var copy = Whole.DeepClone();
        copy[ContentKey] = content;
        return copy;
    }
}
