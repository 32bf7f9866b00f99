using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;
using Venum.Descriptions;
using Venum.Text;

namespace Venum.Json;

/// <summary>Finds the object contract of a union's case, tag included.</summary>
/// <remarks>
/// Reflection sees the private tag property that is generated in each case. A source-generated context does not,
/// so there the contract comes from a twin of the options whose resolver adds the tag.
/// </remarks>
internal static class CaseContracts
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> s_twins = [];

    public static JsonTypeInfo Of(Type caseType, string tagName, JsonSerializerOptions options)
    {
        if (options.TryGetTypeInfo(caseType, out var contract) && HasTag(contract, tagName))
        {
            return contract;
        }

        if (!s_twins.GetValue(options, CreateTwin).TryGetTypeInfo(caseType, out contract))
        {
            throw MissingMetadata(caseType);
        }

        return HasTag(contract, tagName) ? contract : throw new NotSupportedException(
            $"The case {TypeNames.Of(caseType)} has a JSON converter of its own, which cannot write the tag. Put the converter on its properties or on the union.");
    }

    public static NotSupportedException MissingMetadata(Type type) =>
        new($"The JSON context has no metadata for {TypeNames.Of(type)}. Add [JsonSerializable(typeof({TypeNames.Of(type)}))] to it.");

    private static bool HasTag(JsonTypeInfo contract, string tagName) =>
        contract.Kind == JsonTypeInfoKind.Object && contract.Properties.Any(property => property.PropertyType == typeof(UnionTag) && property.Name == tagName);

    private static JsonSerializerOptions CreateTwin(JsonSerializerOptions options)
    {
        var twin = new JsonSerializerOptions(options) { TypeInfoResolver = new TaggingResolver(options.TypeInfoResolver!) };
        for (var i = 0; i < twin.Converters.Count; i++)
        {
            if (twin.Converters[i] is VenumJsonConverter all)
            {
                twin.Converters[i] = new AllButCases(all);
            }
        }

        twin.MakeReadOnly();
        return twin;
    }

    private static UnionDescription? UnionOfCase(Type type) => type.IsAbstract ? null : Description.Find(type) as UnionDescription;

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
            if (contract is { Kind: JsonTypeInfoKind.Object } && UnionOfCase(type) is { } union && !HasTag(contract, union.TagName))
            {
                var name = union.Names.Members.First(member => member.Type == type).Name;
                var tag = JsonMetadataServices.CreatePropertyInfo(options, new JsonPropertyInfoValues<UnionTag>
                {
                    IsProperty = true,
                    IsPublic = true,
                    DeclaringType = type,
                    PropertyName = union.TagName,
                    JsonPropertyName = union.TagName,
                    IgnoreCondition = JsonIgnoreCondition.Never,
                    Getter = _ => new UnionTag(name),
                    Setter = (value, read) => read.Verify(value, name),
                });
                tag.Order = int.MinValue;
                contract.Properties.Add(tag);
            }

            return contract;
        }
    }
}
