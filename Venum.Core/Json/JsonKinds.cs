using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;

namespace Venum.Json;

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

/// <summary>Knows which kinds of JSON value a type is written as. In doubt it says any.</summary>
internal static class JsonKind
{
    private static readonly Type[] s_strings =
    [
        typeof(string), typeof(char), typeof(Guid), typeof(Uri), typeof(Version), typeof(byte[]),
        typeof(DateTime), typeof(DateTimeOffset), typeof(DateOnly), typeof(TimeOnly), typeof(TimeSpan),
    ];

    public static JsonKinds Of(JsonTokenType token) => token switch
    {
        JsonTokenType.String => JsonKinds.String,
        JsonTokenType.Number => JsonKinds.Number,
        JsonTokenType.True or JsonTokenType.False => JsonKinds.Boolean,
        JsonTokenType.StartArray => JsonKinds.Array,
        JsonTokenType.StartObject => JsonKinds.Object,
        _ => JsonKinds.Null,
    };

    public static JsonKinds Of(JsonTypeInfo contract)
    {
        if (Nullable.GetUnderlyingType(contract.Type) is { } underlying)
        {
            return Of(contract.Options.GetTypeInfo(underlying)) | JsonKinds.Null;
        }

        // A polymorphic collection is wrapped in an object that has its discriminator.
        return contract.Kind switch
        {
            JsonTypeInfoKind.Enumerable => contract.PolymorphismOptions is null ? JsonKinds.Array : JsonKinds.Array | JsonKinds.Object,
            JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary => JsonKinds.Object,
            _ when contract.Converter.GetType().Assembly == typeof(JsonSerializer).Assembly => OfBuiltIn(contract),
            _ when contract.Converter is IUntaggedConverter || contract.Converter is not IOwnReader => JsonKinds.Any,
            _ => TypeShape.Of(contract.Type) switch
            {
                VenumShape => JsonKinds.String,
                SetShape => JsonKinds.Array,
                UnionShape or MapShape or VariantShape => JsonKinds.Object,
                _ => JsonKinds.Any,
            },
        };
    }

    private static JsonKinds OfBuiltIn(JsonTypeInfo contract)
    {
        var type = contract.Type;
        var handling = contract.NumberHandling ?? contract.Options.NumberHandling;
        var isFloating = type == typeof(double) || type == typeof(float);
        var mayBeText = handling.HasFlag(JsonNumberHandling.WriteAsString) || (isFloating && handling.HasFlag(JsonNumberHandling.AllowNamedFloatingPointLiterals));
        return type switch
        {
            { IsEnum: true } => WritesNames(contract) ? JsonKinds.String | JsonKinds.Number : JsonKinds.Number,
            _ when s_strings.Contains(type) => JsonKinds.String,
            _ when type == typeof(bool) => JsonKinds.Boolean,
            _ when type.IsPrimitive || type == typeof(decimal) => mayBeText ? JsonKinds.Number | JsonKinds.String : JsonKinds.Number,
            _ when type == typeof(JsonObject) => JsonKinds.Object,
            _ when type == typeof(JsonArray) => JsonKinds.Array,
            _ => JsonKinds.Any,
        };
    }

    // Nothing public says whether an enum's converter writes names, so it is asked to write one.
    private static bool WritesNames(JsonTypeInfo contract) => Enum.GetValuesAsUnderlyingType(contract.Type) is { Length: > 0 } values
        && JsonSerializer.Serialize(Enum.ToObject(contract.Type, values.GetValue(0)!), contract).StartsWith('"');
}
