using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Shared;
using Venum.Json.Tags;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Patterns;

/// <summary>Knows how the JSON of a type can look. In doubt it says that it can be anything.</summary>
internal static class JsonPatterns
{
    private static readonly Type[] s_strings =
    [
        typeof(string), typeof(char), typeof(Guid), typeof(Uri), typeof(Version),
        typeof(byte[]), typeof(Memory<byte>), typeof(ReadOnlyMemory<byte>),
        typeof(DateTime), typeof(DateTimeOffset), typeof(DateOnly), typeof(TimeOnly), typeof(TimeSpan),
    ];

    private static readonly Type[] s_otherNumbers = [typeof(decimal), typeof(Half), typeof(Int128), typeof(UInt128)];

    public static IEnumerable<JsonPattern> Type(JsonTypeInfo contract, int depth)
    {
        var isBuiltIn = contract.Converter.GetType().Assembly == typeof(JsonSerializer).Assembly;
        if (Nullable.GetUnderlyingType(contract.Type) is { } underlying && isBuiltIn)
        {
            return OrNull(Type(contract.Options.GetTypeInfo(underlying), depth));
        }

        if (contract.Converter is IHasJsonPatterns converter)
        {
            return converter.Patterns(depth);
        }

        // A polymorphic collection is wrapped in an object that has its discriminator.
        return (contract.Kind, TypeShape.Of(contract.Type)) switch
        {
            (JsonTypeInfoKind.Object, UnionShape { Tagging: Tagging.Internal } union)
                when !UserConverters.IsDeclaredOn(union.Outermost.Type) => [OfPlainCase(union, contract)],
            (JsonTypeInfoKind.Object, _) when contract.PolymorphismOptions is null => [new RecordPattern(contract)],
            (JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary, _) => [new KindPattern(JsonKinds.Object)],
            (JsonTypeInfoKind.Enumerable, _) =>
                [new KindPattern(JsonKinds.Array | (contract.PolymorphismOptions is null ? 0 : JsonKinds.Object))],
#if NET11_0_OR_GREATER
            (JsonTypeInfoKind.Union, _) when depth < UntaggedRanking.DeepestNesting =>
                OrNull(contract.UnionCases.SelectMany(member => Type(contract.Options.GetTypeInfo(member.CaseType), depth + 1))),
#endif
            _ when isBuiltIn => [OfBuiltIn(contract)],
            (_, VenumShape venum) when contract.Converter is IVenumConverter => [TagPattern.Of(venum)],
            (_, SetShape) when contract.Converter is IVenumConverter => [new KindPattern(JsonKinds.Array)],
            (_, MapShape) when contract.Converter is IVenumConverter => [new KindPattern(JsonKinds.Object)],
            _ => [new KindPattern(JsonKinds.Any)],
        };
    }

    public static IEnumerable<JsonPattern> OrNull(IEnumerable<JsonPattern> patterns) => patterns.Append(new KindPattern(JsonKinds.Null));

    private static TagPattern OfPlainCase(UnionShape union, JsonTypeInfo contract) => TagPattern.InProperty(
        new TagCodec(union), DeclaredCase.Of(union, contract.Type), contract.Options, _ => new RecordPattern(contract));

    private static KindPattern OfBuiltIn(JsonTypeInfo contract)
    {
        var type = contract.Type;
        var handling = contract.NumberHandling ?? contract.Options.NumberHandling;
        var isFloating = type == typeof(double) || type == typeof(float) || type == typeof(Half);
        var mayBeText = handling.HasFlag(JsonNumberHandling.WriteAsString)
            || (isFloating && handling.HasFlag(JsonNumberHandling.AllowNamedFloatingPointLiterals));
        return type switch
        {
            { IsEnum: true } => new(WritesNames(contract) ? JsonKinds.String | JsonKinds.Number : JsonKinds.Number),
            _ when s_strings.Contains(type) => new(JsonKinds.String, isOpenEnum: type == typeof(string)),
            _ when type == typeof(bool) => new(JsonKinds.Boolean),
            _ when type.IsPrimitive || s_otherNumbers.Contains(type) => mayBeText
                ? new(JsonKinds.Number | JsonKinds.String)
                : new(JsonKinds.Number, isOpenEnum: type.IsPrimitive && !isFloating),
            _ when type == typeof(JsonObject) => new(JsonKinds.Object),
            _ when type == typeof(JsonArray) => new(JsonKinds.Array),
            _ => new(JsonKinds.Any),
        };
    }

    // Nothing public says whether an enum's converter writes names, so it is asked to write one.
    private static bool WritesNames(JsonTypeInfo contract) => Enum.GetValuesAsUnderlyingType(contract.Type) is { Length: > 0 } values
        && JsonSerializer.Serialize(Enum.ToObject(contract.Type, values.GetValue(0)!), contract).StartsWith('"');
}
