#if NET9_0_OR_GREATER
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Errors;
using Venum.Json.Shared;
using Venum.Json.Values;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Schemas;

/// <summary>
/// Completes one node of an exported schema with all the levels below it. A type that comes again refers to its first place.
/// </summary>
/// <param name="contract">The node's type.</param>
/// <param name="property">The property that it describes.</param>
/// <param name="path">Its place in the document; null if that is not known.</param>
internal sealed class SchemaTree(JsonTypeInfo contract, JsonPropertyInfo? property, string[]? path)
{
    // A type such as Nested<T>(Nested<List<T>>) has infinitely many inside it.
    private const int DeepestLevel = 64;

    private readonly Dictionary<Type, JsonNode?> _firstPlaces = [];
    private readonly List<(JsonObject Node, Type Target)> _references = [];
    private int _level;

    public JsonNode Complete(JsonNode schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        var root = Build(schema);
        foreach (var (node, target) in _references)
        {
            var first = _firstPlaces[target]!;
            node["$ref"] = "#" + (path is null ? Anchor(first, target) : Pointer(first, root));
        }

        return root;
    }

    private static string Escape(string step) => "/" + Uri.EscapeDataString(step.Replace("~", "~0").Replace("/", "~1"));

    private static JsonObject OfSimple(Type type) => Type.GetTypeCode(type) switch
    {
        _ when BuiltInConverters.For(type) is null => throw MissingMetadata.For(type),
        TypeCode.Boolean => Schema.Of("boolean"),
        TypeCode.Char or TypeCode.String or TypeCode.DateTime => Schema.Of("string"),
        TypeCode.Single or TypeCode.Double or TypeCode.Decimal => Schema.Of("number"),
        _ => Schema.Of("integer"),
    };

    private JsonNode Build(JsonNode schema)
    {
        if (schema is JsonObject keywords && contract.Kind != JsonTypeInfoKind.None && property?.CustomConverter is null)
        {
            return keywords.ContainsKey("$ref") ? schema : CompleteInPlace(keywords);
        }

        var type = Nullable.GetUnderlyingType(contract.Type) ?? contract.Type;
        if (!PlainSchemas.IsOfVenum(type))
        {
            return schema;
        }

        var own = property?.CustomConverter is null ? SchemaOf(type) : Builder().Describe(type, property);
        var canBeNull = type != contract.Type || (!type.IsValueType && property is { IsGetNullable: true });
        return own is null or JsonObject { Count: 0 } ? schema : Schema.Replace(schema, canBeNull ? Schema.OrNull(own) : own);
    }

    // The exporter may refer to what is inside from elsewhere.
    private JsonNode CompleteInPlace(JsonObject schema)
    {
        if (UnionShape.OfCase(contract.Type) is var (union, member) && contract.Properties.Any(CaseProperties.IsTag))
        {
            PlainSchemas.DemandOnlyWhatIsWritten(schema, contract);
            CaseSchemas.WithInternalTags(schema, TagLevels.Of(union, member));
        }

        var hasOtherItems = contract.ElementType is { } element && !PlainSchemas.IsOfVenum(element);
        return hasOtherItems ? schema : Builder().Complete(schema, contract, property);
    }

    private SchemaBuilder Builder() => new(contract.Options, SchemaOf);

    private JsonNode SchemaOf(Type type)
    {
        if (!_firstPlaces.TryAdd(type, null))
        {
            _references.Add(([], type));
            return _references[^1].Node;
        }

        _level = _level < DeepestLevel ? _level + 1 : throw new NotSupportedException(
            $"The schema of {TypeNames.Of(contract.Type)} has no end, or is more than {DeepestLevel} types deep.");
        var isKnown = contract.Options.TryGetTypeInfo(type, out var plain);
        var schema = PlainSchemas.IsOfVenum(type) ? Builder().Describe(type, property: null) ?? new JsonObject()
            : isKnown ? Builder().DescribePlain(plain!)
            : OfSimple(type);
        _level--;

        // A bare 'true' has no room for an anchor.
        schema = schema is JsonObject ? schema : new JsonObject();
        var isSimple = !PlainSchemas.IsOfVenum(type) && plain?.Kind is null or JsonTypeInfoKind.None;
        var isShort = isSimple || TypeShape.Of(type) is VenumShape or SetShape;
        _firstPlaces[type] = schema;
        if (isShort)
        {
            _firstPlaces.Remove(type);
        }

        return schema;
    }

    private string Pointer(JsonNode target, JsonNode root) => target == root
        ? string.Concat(path!.Select(Escape))
        : Pointer(target.Parent!, root) + (target.Parent is JsonArray ? $"/{target.GetElementIndex()}" : Escape(target.GetPropertyName()));

    // An anchor must be unique in a document, of which this is only a part.
    private string Anchor(JsonNode target, Type type)
    {
        var place = $"{property?.DeclaringType} {property?.Name} {contract.Type} {type}";
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(place)), 0, 4);
        return (string)(target["$anchor"] ??= $"{string.Concat(type.Name.Where(char.IsAsciiLetter))}_{hash}")!;
    }
}
#endif
