#if NET9_0_OR_GREATER
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Schemas;

namespace Venum;

/// <summary>The JSON Schema of Venum's types, for which the serializer's exporter says only <c>true</c>. It needs .NET 10.</summary>
public static class VenumJsonSchema
{
    /// <summary>A <see cref="JsonSchemaExporterOptions.TransformSchemaNode"/>. It leaves the schemas of other types as they are.</summary>
    public static JsonNode Transform(JsonSchemaExporterContext context, JsonNode schema) =>
        new SchemaTree(context.TypeInfo, context.PropertyInfo, context.Path.ToArray()).Complete(schema);

    /// <summary>
    /// The same for a schema that will be moved, as Microsoft.Extensions.AI does with a parameter's. It refers by anchor.
    /// </summary>
    public static JsonNode Transform(JsonTypeInfo type, JsonPropertyInfo? property, JsonNode schema)
    {
        ArgumentNullException.ThrowIfNull(type);
        return new SchemaTree(type, property, path: null).Complete(schema);
    }

    /// <summary>One level of a schema, for a document that has components of its own. It does not include null.</summary>
    /// <param name="type">One of Venum's types, or a constant or a case.</param>
    /// <param name="options">The options that write it.</param>
    /// <param name="property">The property that holds it, which may have a converter.</param>
    /// <param name="schemaOf">Gives a new node for each type inside, such as a reference.</param>
    /// <returns>Null if the JSON is not Venum's.</returns>
    public static JsonNode? Describe(Type type, JsonSerializerOptions options, JsonPropertyInfo? property, Func<Type, JsonNode> schemaOf)
    {
        ArgumentNullException.ThrowIfNull(type);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(schemaOf);
        return new SchemaBuilder(options, schemaOf).Describe(type, property);
    }
}
#endif
