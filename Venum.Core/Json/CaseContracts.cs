using System.Reflection;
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
            if (copy.Converters[i] is VenumJsonConverter)
            {
                copy.Converters[i] = new VenumJsonConverter { SkipsCases = true };
            }
        }

        copy.MakeReadOnly();
        return copy;
    }

    private static UnionShape? UnionOfCase(Type type) => type.IsAbstract ? null : TypeShape.Of(type) as UnionShape;

    private sealed class TaggingResolver(IJsonTypeInfoResolver inner) : IJsonTypeInfoResolver
    {
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            if (type == typeof(UnionTag))
            {
                return JsonMetadataServices.CreateValueInfo<UnionTag>(options, new UnionTagConverter());
            }

            var contract = inner.GetTypeInfo(type, options);
            if (contract is { Kind: JsonTypeInfoKind.Object } && UnionOfCase(type) is { } union && !OwnConverters.IsDeclaredOn(Outermost(union).Type))
            {
                var generated = contract.Properties.Where(property => IsTag(property) || TellsCase(property, Outermost(union)));
                generated.ToList().ForEach(property => contract.Properties.Remove(property));
                contract.Properties.Insert(0, Tag(union, type, options));
            }

            return contract;
        }

        private static UnionShape Outermost(UnionShape union) => union.Outer is { } outer ? Outermost(outer) : union;

        // An ignored property still claims its name, which extension data would then miss.
        private static bool TellsCase(JsonPropertyInfo property, UnionShape union)
        {
            if (property is not { Get: null, Set: null, AttributeProvider: PropertyInfo { DeclaringType.IsAbstract: true } member })
            {
                return false;
            }

            var isTag = member is { Name: "Tag", PropertyType: { IsEnum: true, Name: "Tags" } };
            return isTag || union.Cases.Any(leaf => IsOrDerivesFrom(leaf.Type, member.Name));
        }

        private static bool IsOrDerivesFrom(Type? type, string test) =>
            type is not null && (test == "Is" + type.Name || IsOrDerivesFrom(type.BaseType, test));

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
