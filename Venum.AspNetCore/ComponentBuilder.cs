using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Puts the schemas of <see cref="VenumJsonSchema"/> into an OpenAPI document, with its components and discriminators.</summary>
internal sealed class ComponentBuilder(OpenApiOptions options, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
{
    // The framework moves a schema that has this metadata into the document's components. OpenApiTests guards the name.
    private const string ComponentId = "x-schema-id";

    private static readonly AsyncLocal<ImmutableList<Type>?> s_enclosing = new();

    private JsonSerializerOptions Json => context.JsonTypeInfo.Options;

    public async Task FillAsync(OpenApiSchema schema, Type type, TypeShape shape)
    {
        var enclosing = s_enclosing.Value ?? [];
        if (context.JsonPropertyInfo?.CustomConverter is not (null or VenumJsonConverter))
        {
            // This property's JSON is not the type's, so it must not become the type's component.
            schema.Metadata?.Remove(ComponentId);
        }
        else if (context.JsonTypeInfo.Kind == JsonTypeInfoKind.None && TryEndRecursion(schema, type, enclosing))
        {
            return;
        }
        else
        {
            s_enclosing.Value = enclosing.Add(type);
        }

        var reader = new SchemaReader(SchemaOfAsync);
        if ((VenumJsonSchema.Describe(type, Json, context.JsonPropertyInfo, reader.StandIn) ?? AsText(shape)) is not { } described)
        {
            return;
        }

        if (shape is UnionShape union && context.JsonTypeInfo.Kind == JsonTypeInfoKind.Object)
        {
            await AddTagAsync(schema, union.TagName, described, reader);
            return;
        }

        await reader.FillAsync(schema, described);
        if (shape is SetShape or MapShape && context.JsonPropertyInfo is { IsGetNullable: true })
        {
            schema.Type |= JsonSchemaType.Null;
        }

        if (shape is TaggedShape tagged && type == tagged.Type && HasTagProperty(tagged, described))
        {
            Discriminate(schema, tagged);
        }
        else if (schema.AnyOf is { } choices && schema.Metadata?.ContainsKey(ComponentId) == true && choices.Any(IsComponent))
        {
            // The framework would rename the components in a component's own anyOf, as it does for [JsonPolymorphic].
            (schema.AllOf, schema.AnyOf) = ([new OpenApiSchema { AnyOf = choices }], null);
        }
    }

    public Task<OpenApiSchema> SchemaOfAsync(Type type) => context.GetOrCreateSchemaAsync(type, cancellationToken: cancellation);

    private static bool IsComponent(IOpenApiSchema schema) =>
        schema is OpenApiSchema { Metadata: { } metadata } && metadata.TryGetValue(ComponentId, out var id) && id is string { Length: > 0 };

    // A converter may take the tag from a variant.
    private static bool HasTagProperty(TaggedShape shape, JsonNode described) => shape.Tagging is Tagging.Internal or Tagging.Adjacent
        && (shape is UnionShape || described["anyOf"]?[0]?["properties"]?[shape.TagName] is not null);

    /// <summary>The framework has described the properties of a case, which it sees as a plain object.</summary>
    private static async Task AddTagAsync(OpenApiSchema schema, string name, JsonNode described, SchemaReader reader)
    {
        var tag = new OpenApiSchema();
        await reader.FillAsync(tag, described["properties"]![name]!);
        (schema.Properties ??= new Dictionary<string, IOpenApiSchema>())[name] = tag;
        schema.Required = described["required"]!.AsArray().Select(required => (string)required!).ToHashSet();
    }

    /// <summary>In a route or a query, a venum is text whatever its JSON is.</summary>
    private JsonObject? AsText(TypeShape shape) => shape is VenumShape venum && context.JsonTypeInfo.Type == typeof(string)
        ? new JsonObject { ["type"] = "string", ["enum"] = new JsonArray([.. venum.Cases.Select(member => (JsonNode)member.Name)]) }
        : null;

    private bool TryEndRecursion(OpenApiSchema schema, Type type, ImmutableList<Type> enclosing)
    {
        var rounds = enclosing.Count(outer => outer == type);
        if (rounds == 0 || IdOf(type) is not { } id)
        {
            // A circle without a component here has one elsewhere, whose second copy the framework drops.
            return rounds > 1;
        }

        // The framework makes a reference of a component that it meets again. It would follow a real reference for ever.
        schema.Metadata?.Remove(ComponentId);
        schema.AllOf = [new OpenApiSchema { Metadata = new Dictionary<string, object> { [ComponentId] = id } }];
        return true;
    }

    private string? IdOf(Type type) => options.CreateSchemaReferenceId(Json.GetTypeInfo(type));

    private OpenApiSchemaReference Reference(string id) => new(id, context.Document);

    private void Discriminate(OpenApiSchema schema, TaggedShape shape)
    {
        schema.Type = JsonSchemaType.Object;
        schema.Required = new HashSet<string> { shape.TagName };
        (schema.OneOf, schema.AnyOf) = (schema.AnyOf, null);

        var mapping = new Dictionary<string, OpenApiSchemaReference>();
        foreach (var member in shape.Cases.Where(member => !member.KeepsUnknown))
        {
            var id = shape is UnionShape ? IdOf(member.Type) : NameComponent((OpenApiSchema)schema.OneOf![member.Index], shape, member);
            if (id is not null)
            {
                mapping[member.Number?.ToString(CultureInfo.InvariantCulture) ?? member.Name] = Reference(id);
            }
        }

        schema.Discriminator = new OpenApiDiscriminator { PropertyName = shape.TagName, Mapping = mapping };
    }

    /// <summary>A variant's case has no type of its own to be named after.</summary>
    private string? NameComponent(OpenApiSchema choice, TaggedShape variant, CaseShape member)
    {
        var id = IdOf(variant.Type) is { } variantId ? variantId + member.Name : null;
        choice.Metadata = id is null ? null : new Dictionary<string, object> { [ComponentId] = id };
        return id;
    }
}
