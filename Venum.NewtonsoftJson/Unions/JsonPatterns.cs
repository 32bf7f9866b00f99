using System.Numerics;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>Knows how the JSON of a type can look. In doubt it says that it can be anything.</summary>
internal static class JsonPatterns
{
    public static bool IsOpenEnum(Type type) =>
        type == typeof(string) || (!type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64);

    public static JsonKinds KindsOf(Type type, JsonSerializer serializer, int depth)
    {
        if (Inside(type) is { } inner)
        {
            return KindsOf(inner, serializer, depth) | JsonKinds.Null;
        }

        var contract = serializer.ContractResolver.ResolveContract(type);
        return (ConverterOf(contract, serializer), TypeShape.Of(type)) switch
        {
            (ShapeConverter, VenumShape venum) => venum.HasNumbers ? JsonKinds.Number : JsonKinds.String,
            (ShapeConverter, SetShape) => JsonKinds.Array,
            (ShapeConverter, MapShape) => JsonKinds.Object,
            (ShapeConverter, TaggedShape choice) => Choice.Of(choice).Kinds(serializer, depth),
            (StringEnumConverter, _) => JsonKinds.String | JsonKinds.Number,
            (IsoDateTimeConverter or VersionConverter, _) => JsonKinds.String,
            (null, _) => KindsOf(contract),
            _ => JsonKinds.Any,
        };
    }

    /// <summary>How well a value of one of the type's kinds fits it.</summary>
    public static MatchScore Measure(Type type, Source value, int depth)
    {
        if (Inside(type) is { } inner)
        {
            return value.Token.Type == JTokenType.Null ? MatchScore.OfAnything(value.Length) : Measure(inner, value, depth);
        }

        var contract = value.Serializer.ContractResolver.ResolveContract(type);
        return (ConverterOf(contract, value.Serializer), TypeShape.Of(type)) switch
        {
            (ShapeConverter, VenumShape venum) => MatchScore.OfConstant(venum, Constants.TextOf(venum, value)),
            (ShapeConverter, TaggedShape choice) => Choice.Of(choice).Measure(value, DeclaredCase.Of(choice, type), depth),
            (null, _) when contract is JsonObjectContract && type != typeof(object) => Record.Of(type, value.Serializer).Measure(value),
            _ => MatchScore.OfAnything(value.Length),
        };
    }

    private static Type? Inside(Type type) => Nullable.GetUnderlyingType(type) ?? (TypeShape.Of(type) as OptionalShape)?.ValueType;

    private static JsonConverter? ConverterOf(JsonContract contract, JsonSerializer serializer) =>
        contract.Converter ?? serializer.Converters.FirstOrDefault(converter => converter.CanConvert(contract.UnderlyingType));

    private static JsonKinds KindsOf(JsonContract contract) => (contract, contract.UnderlyingType) switch
    {
        (_, var type) when type == typeof(object) => JsonKinds.Any,
        (JsonPrimitiveContract, var type) when type == typeof(bool) => JsonKinds.Boolean,
        (JsonPrimitiveContract, var type) when IsNumber(type) => JsonKinds.Number,
        (JsonPrimitiveContract or JsonStringContract, _) => JsonKinds.String,
        (JsonArrayContract, _) => JsonKinds.Array,
        (JsonObjectContract or JsonDictionaryContract, _) => JsonKinds.Object,
        _ => JsonKinds.Any,
    };

    private static bool IsNumber(Type type) =>
        Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal || type == typeof(BigInteger);
}
