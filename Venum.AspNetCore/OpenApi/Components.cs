using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace Venum.AspNetCore;

/// <summary>The components that one document gets for the types inside Venum's.</summary>
/// <remarks>
/// The framework takes a tree of complete schemas and moves the named ones out. For types that refer to each other, that tree
/// grows with the number of paths among them. So each is built once and moved out here, and the framework sees links.
/// </remarks>
internal sealed class Components(OpenApiDocument document)
{
    // The framework's own metadata. OpenApiTests guards the names.
    private const string Id = "x-schema-id";
    private const string IsNullable = "x-is-nullable-property";
    private const string Description = "x-ref-description";
    private const string IsNativeUnion = "x-schema-is-union";
    private const string Default = "x-ref-default";

    private static readonly ConditionalWeakTable<OpenApiDocument, Components> s_all = [];

    private readonly HashSet<string> _started = [];

    public static Components Of(OpenApiDocument document) => s_all.GetValue(document, _ => new Components(document));

    public static string? IdOf(IOpenApiSchema schema) => Metadata(schema, Id) is string { Length: > 0 } id ? id : null;

    public static void Name(OpenApiSchema schema, string id) => (schema.Metadata ??= new Dictionary<string, object>())[Id] = id;

    public static void Unname(OpenApiSchema schema) => schema.Metadata?.Remove(Id);

    /// <summary>Whether the caller is the one to build this component.</summary>
    public bool TryStart(string id) => _started.Add(id);

    public OpenApiSchemaReference Reference(string id) => new(id, document);

    /// <summary>
    /// The framework would follow a reference for ever, but puts one in the place of a schema whose name is taken.
    /// The allOf serves a transformer of the user's, whose schemas the framework leaves as they are.
    /// </summary>
    public OpenApiSchema Link(OpenApiSchema schema, string id)
    {
        Name(schema, id);
        schema.AllOf = [Reference(id)];
        return schema;
    }

    public void Add(string id, OpenApiSchema schema)
    {
        document.Workspace ??= new OpenApiWorkspace();
        if (document.AddComponent<IOpenApiSchema>(id, schema))
        {
            MoveOutParts(schema);
        }
    }

    private static object? Metadata(IOpenApiSchema schema, string key) =>
        schema is OpenApiSchema { Metadata: { } metadata } && metadata.TryGetValue(key, out var value) ? value : null;

    private void MoveOutParts(OpenApiSchema schema)
    {
        // The derived types of [JsonPolymorphic] are named after their base too, but not the cases of a C# 15 union.
        var prefix = Metadata(schema, IsNativeUnion) is true ? null : IdOf(schema);
        schema.AnyOf = schema.AnyOf?.Select(part => MoveOut(part, prefix)).ToList();
        schema.AllOf = schema.AllOf?.Select(part => MoveOut(part)).ToList();
        schema.OneOf = schema.OneOf?.Select(part => MoveOut(part)).ToList();
        schema.Properties =
            schema.Properties?.ToDictionary(property => property.Key, property => MoveOutProperty(property.Value));
        schema.AdditionalProperties = schema.AdditionalProperties is { } values ? MoveOut(values) : null;
        schema.Items = schema.Items is { } items ? MoveOut(items) : null;
    }

    private IOpenApiSchema MoveOutProperty(IOpenApiSchema property) => Metadata(property, IsNullable) is true
        ? new OpenApiSchema { OneOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, MoveOut(property)] }
        : MoveOut(property);

    private IOpenApiSchema MoveOut(IOpenApiSchema part, string? prefix = null)
    {
        if (part is not OpenApiSchema schema)
        {
            return part;
        }

        if (IdOf(schema) is not { } id)
        {
            MoveOutParts(schema);
            return schema;
        }

        var isLink = schema.AllOf is [OpenApiSchemaReference target] && target.Reference.Id == id;
        if (!isLink)
        {
            Add(prefix + id, schema);
        }

        var reference = Reference(prefix + id);
        reference.Description = Metadata(schema, Description) as string;
        reference.Default = Metadata(schema, Default) as JsonNode;
        return reference;
    }
}
