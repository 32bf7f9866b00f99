#if NET9_0_OR_GREATER
using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Patterns;
using Venum.Shapes;

namespace Venum.Json.Schemas;

/// <summary>Has the serializer export one level of a record or a collection, with placeholders for the types inside.</summary>
internal sealed class PlainSchemas(SchemaPlaceholders placeholders)
{
    public static bool IsOfVenum(Type type) => TypeShape.Of(Nullable.GetUnderlyingType(type) ?? type) is not null;

    public JsonNode Export(JsonTypeInfo contract)
    {
        var options = new JsonSchemaExporterOptions { TransformSchemaNode = (context, schema) => Transform(context, schema, contract) };
        return Schema.WithoutNull(contract.GetJsonSchemaAsNode(options));
    }

    /// <summary>Adds placeholders for those of Venum's types in a record or a collection that the exporter hands to no transform.</summary>
    public void Complete(JsonObject schema, JsonTypeInfo contract, JsonPropertyInfo? property)
    {
        if (schema.ContainsKey("$ref"))
        {
            return;
        }

        if (contract is { ElementType: { } element, PolymorphismOptions: null })
        {
            CompleteItems(schema, contract.Kind == JsonTypeInfoKind.Dictionary ? "additionalProperties" : "items", element, property);
        }

        // It forgets a parameter that has a default, where the schema is otherwise 'true'.
        foreach (var member in contract.Properties.Where(member => IsOfVenum(member.PropertyType)))
        {
            if (schema["properties"]?[member.Name] is JsonObject { Count: 1 } forgotten
                && forgotten.ContainsKey("default")
                && !placeholders.Contains(forgotten))
            {
                Schema.Replace(forgotten, PlaceholderFor(member.PropertyType, member));
            }
        }
    }

    /// <summary>The exporter demands every parameter of a constructor, even one that the options leave out.</summary>
    public static void DemandOnlyWhatIsWritten(JsonObject schema, JsonTypeInfo contract)
    {
        var optional = contract.Properties
            .Where(property => !RecordPattern.IsAlwaysWritten(property))
            .Select(property => property.Name)
            .ToHashSet();
        (schema["required"] as JsonArray)?.RemoveAll(name => optional.Contains((string)name!));
    }

    private static bool IsNeverNull(Type element, JsonPropertyInfo? property)
    {
        var declared = property?.AttributeProvider is PropertyInfo member ? new NullabilityInfoContext().Create(member) : null;
        var items = declared?.ElementType ?? declared?.GenericTypeArguments.LastOrDefault();
        return items?.Type == element && items.ReadState == NullabilityState.NotNull;
    }

    // It leaves out items whose schema is 'true', and takes all for nullable.
    private void CompleteItems(JsonObject schema, string keyword, Type element, JsonPropertyInfo? property)
    {
        if (IsOfVenum(element))
        {
            schema[keyword] ??= PlaceholderFor(element, property: null);
        }

        if (schema[keyword] is { } items && !element.IsValueType && IsNeverNull(element, property))
        {
            placeholders.ForbidNull(items);
        }
    }

    private JsonObject PlaceholderFor(Type type, JsonPropertyInfo? property)
    {
        var canBeNull = !type.IsValueType && property is null or { IsGetNullable: true };
        return placeholders.For(type, canBeNull, converted: property?.CustomConverter is null ? null : property);
    }

    private JsonNode Transform(JsonSchemaExporterContext context, JsonNode schema, JsonTypeInfo root)
    {
        var (contract, property) = (context.TypeInfo, context.PropertyInfo);
        if (!context.Path.IsEmpty && context.BaseTypeInfo is null && NeedsPlaceholder(contract, property, schema, root))
        {
            var placeholder = PlaceholderFor(contract.Type, property);
            return schema is JsonObject annotated && annotated.TryGetPropertyValue("default", out var value)
                ? placeholder.With("default", value?.DeepClone()!)
                : placeholder;
        }

        if (schema is JsonObject keywords && property?.CustomConverter is null)
        {
            DemandOnlyWhatIsWritten(keywords, contract);
            Complete(keywords, contract, property);
        }

        return schema;
    }

    // What a property's own settings change stays as the exporter has it.
    private static bool NeedsPlaceholder(
        JsonTypeInfo contract, JsonPropertyInfo? property, JsonNode schema, JsonTypeInfo root) => property switch
    {
        _ when IsOfVenum(contract.Type) || (schema is JsonObject keywords && keywords.ContainsKey("$ref")) => true,
        { CustomConverter: not null } => false,
        _ when contract.Kind == JsonTypeInfoKind.Object => true,
        { NumberHandling: null } =>
            contract.Kind == JsonTypeInfoKind.None && root is { NumberHandling: null, PolymorphismOptions: null } && schema is JsonObject,
        _ => false,
    };
}
#endif
