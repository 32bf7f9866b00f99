using System.Text.Json;
using Venum.Json.Shared;

namespace Venum.Json.Tokens;

/// <summary>Tells the kind of a value from its first token.</summary>
internal static class TokenKinds
{
    public static JsonKinds Kind(this JsonTokenType token) => token switch
    {
        JsonTokenType.String => JsonKinds.String,
        JsonTokenType.Number => JsonKinds.Number,
        JsonTokenType.True or JsonTokenType.False => JsonKinds.Boolean,
        JsonTokenType.StartArray => JsonKinds.Array,
        JsonTokenType.StartObject => JsonKinds.Object,
        _ => JsonKinds.Null,
    };
}
