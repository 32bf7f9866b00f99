using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;
using Venum.Json.Shared;
using Venum.Json.Tags;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Contracts;

/// <summary>Resolves the contracts inside a union. Whatever the user's resolver gives for a case, it comes out with its tag.</summary>
internal sealed class CaseResolver(IJsonTypeInfoResolver inner, Func<Type, JsonSerializerOptions, JsonConverter> converterOf)
    : IJsonTypeInfoResolver
{
    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        if (type == typeof(UnionTag))
        {
            return JsonMetadataServices.CreateValueInfo<UnionTag>(options, new UnionTagConverter());
        }

        if (UnionShape.OfCase(type) is not var (union, member) || UserConverters.IsDeclaredOn(union.Outermost.Type))
        {
            return inner.GetTypeInfo(type, options) ?? OfUnknownCase(type, options);
        }

        if (!union.IsPlainObject(member) && !options.Converters.Any(converter => converter.CanConvert(type)))
        {
            return (JsonTypeInfo)union.AcceptForCase(member.Index, new WithConverter(converterOf(type, options), options));
        }

        var contract = inner.GetTypeInfo(type, options);
        if (contract is { Kind: JsonTypeInfoKind.Object })
        {
            RemoveGenerated(contract, union);
            var tags = TagLevels.Of(union, member);
            foreach (var (level, tagged) in Enumerable.Reverse(tags))
            {
                contract.Properties.Insert(0, Tag(level, tagged, options));
            }

            ExtensionKeys.Guard(contract, [.. tags.Where(tag => tag.Case.OmitsTag).Select(tag => tag.Union.TagName)]);
        }

        return contract;
    }

    /// <summary>The object inside a case that is not a plain one.</summary>
    public JsonTypeInfo Content(UnionShape union, CaseShape member, JsonSerializerOptions options)
    {
        var contract = inner.GetTypeInfo(member.Type, options);
        var isUnseen = contract is null or { Converter: IVenumConverter }
            || (contract is { Kind: JsonTypeInfoKind.Object, OriginatingResolver: JsonSerializerContext context }
                && context.GetType().Assembly != member.Type.Assembly);
        if (isUnseen)
        {
            contract = (JsonTypeInfo)union.AcceptForCase(member.Index, new ReflectedContract(options));
        }

        if (contract!.Kind == JsonTypeInfoKind.Object)
        {
            RemoveGenerated(contract, union);
        }

        contract.MakeReadOnly();
        return contract;
    }

    private static JsonTypeInfo<UnknownCase>? OfUnknownCase(Type type, JsonSerializerOptions options) =>
        type == typeof(UnknownCase) ? JsonMetadataServices.CreateValueInfo<UnknownCase>(options, new UnknownCaseConverter()) : null;

    private static void RemoveGenerated(JsonTypeInfo contract, UnionShape union)
    {
        var generated = contract.Properties.Where(property => CaseProperties.IsTag(property) || TellsCase(property, union.Outermost));
        generated.ToList().ForEach(property => contract.Properties.Remove(property));
    }

    // An ignored property still claims its name, which extension data would then miss.
    private static bool TellsCase(JsonPropertyInfo property, UnionShape union)
    {
        if (property is not { Get: null, Set: null, AttributeProvider: PropertyInfo { DeclaringType.IsAbstract: true } member })
        {
            return false;
        }

        var isTag = member is { Name: "Tag", PropertyType: { IsEnum: true, Name: "Tags" } };
        return isTag || union.Leaves.Any(leaf => IsOrDerivesFrom(leaf.Type, member.Name));
    }

    private static bool IsOrDerivesFrom(Type? type, string test) =>
        type is not null && (test == "Is" + type.Name || IsOrDerivesFrom(type.BaseType, test));

    // The setter serves a property that is declared as the case, and so is read without the union's converter.
    private static JsonPropertyInfo Tag(UnionShape union, CaseShape member, JsonSerializerOptions options)
    {
        var written = UnionTag.Of(member);
        var tag = JsonMetadataServices.CreatePropertyInfo(options, new JsonPropertyInfoValues<UnionTag>
        {
            IsProperty = true,
            IsPublic = true,
            DeclaringType = member.Type,
            PropertyName = union.TagName,
            JsonPropertyName = union.TagName,
            IgnoreCondition = JsonIgnoreCondition.Never,
            Getter = member.OmitsTag ? null : _ => written,
            Setter = (_, read) => read.Verify(union, member),
        });
        tag.Order = int.MinValue;
        return tag;
    }

    private sealed class WithConverter(JsonConverter converter, JsonSerializerOptions options) : IUnionCaseVisitor
    {
        public object Visit<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase>()
            where TCase : notnull, TUnion => JsonMetadataServices.CreateValueInfo<TCase>(options, converter);
    }
}
