using System.Text.Json;
using Venum.Json.Shared;

namespace Venum.Json.Tokens;

/// <summary>The top level of a value. Taking it passes over the value once, and constructs nothing.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Names">The properties of an object.</param>
/// <param name="Length">The number of those, or of an array's items.</param>
internal sealed record ValueOutline(JsonKinds Kind, List<string> Names, int Length)
{
    public static ValueOutline Of(Utf8JsonReader ahead)
    {
        var kind = ahead.TokenType.Kind();
        var (names, length) = (new List<string>(), 0);
        var hasParts = kind is JsonKinds.Object or JsonKinds.Array;
        while (hasParts && ahead.Read() && ahead.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            if (kind == JsonKinds.Object)
            {
                names.Add(ahead.GetString()!);
            }

            ahead.TrySkip();
            length++;
        }

        return new ValueOutline(kind, names, length);
    }
}
