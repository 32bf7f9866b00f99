using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>Gets the serializer's contract for a case, with exactly one tag among its properties.</summary>
/// <remarks>
/// The user's options may hand a case to Venum's converter, lack its tag, or have a modifier that changes the tag.
/// So the contracts come from a copy of them in which a case is an object, and whose resolver has the last word on the tag.
/// </remarks>
internal static class CaseContracts
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> s_copies = [];

    public static JsonTypeInfo Of(Type caseType, JsonSerializerOptions options)
    {
        var copy = options.TypeInfoResolver is TaggingResolver ? options : s_copies.GetValue(options, Copy);
        if (!copy.TryGetTypeInfo(caseType, out var contract))
        {
            throw MissingMetadata(caseType);
        }

        return contract.Kind == JsonTypeInfoKind.Object ? contract : throw new NotSupportedException(
            $"The case {TypeNames.Of(caseType)} has a JSON converter of its own, which cannot write the tag. Put the converter on its properties or on the union.");
    }

    /// <summary>A further contract for the same case, which skips the tag because it has been checked.</summary>
    public static JsonTypeInfo ForReading(JsonTypeInfo contract, bool ignoresUnmapped)
    {
        var fresh = contract.Options.TypeInfoResolver!.GetTypeInfo(contract.Type, contract.Options)!;
        fresh.Properties.Single(IsTag).Set = null;
        fresh.UnmappedMemberHandling = ignoresUnmapped ? JsonUnmappedMemberHandling.Skip : fresh.UnmappedMemberHandling;
        fresh.MakeReadOnly();
        return fresh;
    }

    public static IEnumerable<JsonPropertyInfo> Data(JsonTypeInfo contract) => contract.Properties.Where(property => !IsTag(property));

    public static NotSupportedException MissingMetadata(Type type) =>
        new($"The JSON context has no metadata for {TypeNames.Of(type)}. Add [JsonSerializable(typeof({TypeNames.Of(type)}))] to it.");

    private static bool IsTag(JsonPropertyInfo property) => property.PropertyType == typeof(UnionTag);

    private static JsonSerializerOptions Copy(JsonSerializerOptions options)
    {
        var copy = new JsonSerializerOptions(options) { TypeInfoResolver = new TaggingResolver(options.TypeInfoResolver!) };
        for (var i = 0; i < copy.Converters.Count; i++)
        {
            if (copy.Converters[i] is VenumJsonConverter all)
            {
                copy.Converters[i] = new AllButCases(all);
            }
        }

        copy.MakeReadOnly();
        return copy;
    }

    private static UnionShape? UnionOfCase(Type type) => type.IsAbstract ? null : TypeShape.Of(type) as UnionShape;

    private sealed class AllButCases(VenumJsonConverter all) : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => UnionOfCase(typeToConvert) is null && all.CanConvert(typeToConvert);

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) => all.CreateConverter(typeToConvert, options);
    }

    private sealed class TaggingResolver(IJsonTypeInfoResolver inner) : IJsonTypeInfoResolver
    {
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            if (type == typeof(UnionTag))
            {
                return JsonMetadataServices.CreateValueInfo<UnionTag>(options, new UnionTagConverter());
            }

            var contract = inner.GetTypeInfo(type, options);
            if (contract is { Kind: JsonTypeInfoKind.Object } && UnionOfCase(type) is { } union && !OwnConverters.IsDeclaredOn(Outermost(union)))
            {
                contract.Properties.Where(IsTag).ToList().ForEach(tag => contract.Properties.Remove(tag));
                contract.Properties.Insert(0, Tag(union, type, options));
            }

            return contract;
        }

        private static Type Outermost(UnionShape union) => TypeShape.Of(union.Type.BaseType!) is UnionShape outer ? Outermost(outer) : union.Type;

        // The setter serves a property that is declared as the case, and so is read without the union's converter.
        private static JsonPropertyInfo Tag(UnionShape union, Type caseType, JsonSerializerOptions options)
        {
            var name = union.Cases.First(member => member.Type == caseType).Name;
            var tag = JsonMetadataServices.CreatePropertyInfo(options, new JsonPropertyInfoValues<UnionTag>
            {
                IsProperty = true,
                IsPublic = true,
                DeclaringType = caseType,
                PropertyName = union.TagName,
                JsonPropertyName = union.TagName,
                IgnoreCondition = JsonIgnoreCondition.Never,
                Getter = _ => new UnionTag(name),
                Setter = (value, read) => read.Verify(value, name),
            });
            tag.Order = int.MinValue;
            return tag;
        }
    }
}
