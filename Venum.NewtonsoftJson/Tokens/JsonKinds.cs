using Newtonsoft.Json.Linq;

namespace Venum.NewtonsoftJson;

[Flags]
internal enum JsonKinds
{
    String = 1,
    Number = 2,
    Boolean = 4,
    Array = 8,
    Object = 16,
    Null = 32,
    Any = String | Number | Boolean | Array | Object | Null,
}

internal static class JsonKind
{
    /// <summary>A date, a Guid and the like are strings in JSON.</summary>
    public static JsonKinds Of(JToken token) => token.Type switch
    {
        JTokenType.Object => JsonKinds.Object,
        JTokenType.Array => JsonKinds.Array,
        JTokenType.Integer or JTokenType.Float => JsonKinds.Number,
        JTokenType.Boolean => JsonKinds.Boolean,
        JTokenType.Null => JsonKinds.Null,
        _ => JsonKinds.String,
    };
}
