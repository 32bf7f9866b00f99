#if NET9_0_OR_GREATER
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Taggings;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Schemas;

/// <summary>Writes one level of the schema of any of Venum's formats. The caller says what stands for the types inside.</summary>
internal sealed class SchemaBuilder(JsonSerializerOptions options, Func<Type, JsonNode> schemaOf)
{
    private readonly SchemaPlaceholders _placeholders = new();

    /// <summary>Null if the JSON is not Venum's.</summary>
    public JsonNode? Describe(Type declared, JsonPropertyInfo? property)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return TypeShape.Of(type) is { } shape && Build(type, shape, ConverterOf(type, shape, property)) is { } schema
            ? Fill(schema)
            : null;
    }

    public JsonNode DescribePlain(JsonTypeInfo contract) => Fill(new PlainSchemas(_placeholders).Export(contract));

    public JsonNode Complete(JsonObject schema, JsonTypeInfo contract, JsonPropertyInfo? property)
    {
        new PlainSchemas(_placeholders).Complete(schema, contract, property);
        return Fill(schema);
    }

    private static JsonObject OfVenum(VenumShape venum, Type type)
    {
        var constants = venum.Cases.Where(member => member.Type.IsAssignableTo(type));
        return venum.HasNumbers
            ? Schema.OneOfValues("integer", constants.Select(member => JsonNode.Parse(venum.TagOf(member))))
            : Schema.OneOfValues("string", constants.Select(member => (JsonNode)venum.TagOf(member)));
    }

    private JsonNode Fill(JsonNode schema) => _placeholders.Fill(schema, placeholder => placeholder.Converted is null
        ? schemaOf(placeholder.Type)
        : new SchemaBuilder(options, schemaOf).Describe(placeholder.Type, placeholder.Converted) ?? new JsonObject());

    /// <summary>The converter that the user has chosen; null if there is none. The options need not have a contract for the type.</summary>
    private JsonConverter? ConverterOf(Type type, TypeShape shape, JsonPropertyInfo? property)
    {
        // The converter of a nullable property is wrapped, so its attribute is asked.
        var attribute = (property?.AttributeProvider as MemberInfo)?.GetCustomAttribute<JsonConverterAttribute>();
        var own = property?.CustomConverter is { } custom ? attribute?.Create(type) ?? custom : null;
        return own is null or VenumJsonConverter
            ? UserConverters.Chosen(shape is VenumShape ? shape.Type : type, options)
            : UserConverters.Expand(own, type, options);
    }

    private JsonNode? Build(Type type, TypeShape shape, JsonConverter? chosen) => shape switch
    {
        _ when chosen is not (null or IVenumConverter) => null,
        VenumShape venum => UserConverters.IsDeclaredOn(venum.Type) ? null : OfVenum(venum, type),
        SetShape set => Schema.Of("array").With("uniqueItems", true).With("items", _placeholders.For(set.Element.Type)),
        MapShape map => OfMap(map),
        OptionalShape optional => Schema.OrNull(_placeholders.For(optional.ValueType)),
        VariantShape variant => OfVariant(variant, chosen is IUntaggedConverter ? Tagging.None : variant.Tagging),
        UnionShape union when UserConverters.IsDeclaredOn(union.Outermost.Type) => null,
        UnionShape union when type == union.Type => Schema.AnyOf(union.Cases.Select(member => _placeholders.For(member.Type))),
        UnionShape union => new CaseSchemas(options, _placeholders).OfUnion(union, union.Cases.First(member => member.Type == type)),
        _ => null,
    };

    private JsonObject OfVariant(VariantShape variant, Tagging tagging) =>
        Schema.AnyOf(variant.Cases.Select(member => new CaseSchemas(options, _placeholders).OfVariant(variant, tagging, member)));

    private JsonObject OfMap(MapShape map)
    {
        JsonNode Value() => _placeholders.For(map.ValueType, canBeNull: !map.ValueType.IsValueType);
        if (UserConverters.Chosen(map.Key.Type, options) is not null)
        {
            return Schema.Of("object").With("additionalProperties", Value());
        }

        var keys = map.Key.Cases.Select(map.Key.TagOf).Concat(map.HasNullKey ? [""] : []);
        var properties = new JsonObject(keys.Select(key => KeyValuePair.Create(key, (JsonNode?)Value())));
        return Schema.Of("object").With("properties", properties).With("additionalProperties", false);
    }
}
#endif
