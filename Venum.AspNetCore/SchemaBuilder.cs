using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Writes the schema of each of Venum's JSON formats.</summary>
internal sealed class SchemaBuilder(OpenApiOptions options, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
{
    // The framework moves a schema that has this metadata into the document's components. OpenApiTests guards the name.
    private const string ComponentId = "x-schema-id";

    private const string VariantTag = "$type";
    private const string VariantValue = "value";

    private static readonly AsyncLocal<ImmutableHashSet<Type>?> s_enclosing = new();

    private JsonSerializerOptions Json => context.JsonTypeInfo.Options;

    public async Task FillAsync(OpenApiSchema schema, Type type, TypeShape shape)
    {
        var enclosing = s_enclosing.Value ?? [];
        if (enclosing.Contains(type) && IdOf(type) is { } id && (shape is not UnionShape || context.JsonTypeInfo.Kind == JsonTypeInfoKind.None))
        {
            // A recursive type refers to its component, which the enclosing call is filling.
            schema.Metadata?.Remove(ComponentId);
            schema.AllOf = [Reference(id)];
            return;
        }

        s_enclosing.Value = enclosing.Add(type);
        if (context.JsonPropertyInfo?.CustomConverter is { } custom && custom is not VenumJsonConverter)
        {
            // This property's JSON is not the type's, so it must not become the type's component.
            schema.Metadata?.Remove(ComponentId);
            if (shape is VariantShape untagged && JsonContracts.IsUntagged(context.JsonPropertyInfo))
            {
                await FillUntaggedAsync(schema, untagged);
            }

            return;
        }

        switch (shape)
        {
            case VenumShape venum:
                (schema.Type, schema.Enum) = (JsonSchemaType.String, [.. venum.Cases.Where(member => member.Type.IsAssignableTo(type)).Select(member => (JsonNode)member.Name)]);
                break;
            case SetShape set:
                (schema.Type, schema.UniqueItems, schema.Items) = (OrNull(JsonSchemaType.Array), true, await SchemaOfAsync(set.Element.Type));
                break;
            case MapShape map:
                await FillMapAsync(schema, map);
                break;
            case OptionalShape optional:
                schema.AnyOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, await SchemaOfAsync(optional.ValueType)];
                break;
            case VariantShape variant:
                await (JsonContracts.IsUntagged(type, Json) ? FillUntaggedAsync(schema, variant) : FillVariantAsync(schema, variant));
                break;
            case UnionShape union:
                await (type == union.Type ? FillUnionAsync(schema, union) : FillCaseAsync(schema, type, union));
                break;
        }
    }

    public Task<OpenApiSchema> SchemaOfAsync(Type type) => context.GetOrCreateSchemaAsync(type, cancellationToken: cancellation);

    private static OpenApiSchema Constant(JsonSchemaType type, JsonNode value) => new() { Type = type, Enum = [value] };

    private static OpenApiSchema Nullable(OpenApiSchema schema) => new() { AnyOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, schema] };

    private JsonSchemaType OrNull(JsonSchemaType type) => context.JsonPropertyInfo is { IsGetNullable: true } ? type | JsonSchemaType.Null : type;

    private string? IdOf(Type type) => options.CreateSchemaReferenceId(Json.GetTypeInfo(type));

    private OpenApiSchemaReference Reference(string id) => new(id, context.Document);

    private async Task FillMapAsync(OpenApiSchema schema, MapShape map)
    {
        var keys = map.Key.Cases.Select(member => member.Name);
        (schema.Type, schema.AdditionalPropertiesAllowed, schema.Properties) = (OrNull(JsonSchemaType.Object), false, new Dictionary<string, IOpenApiSchema>());
        foreach (var key in map.HasNullKey ? keys.Append("") : keys)
        {
            schema.Properties[key] = await SchemaOfAsync(map.ValueType);
        }
    }

    private async Task FillUnionAsync(OpenApiSchema schema, UnionShape union)
    {
        BeginChoice(schema, union.TagName);
        foreach (var member in union.Cases)
        {
            AddChoice(schema, member.Name, await SchemaOfAsync(member.Type), IdOf(member.Type));
        }
    }

    private async Task FillCaseAsync(OpenApiSchema schema, Type type, UnionShape union)
    {
        schema.Properties ??= new Dictionary<string, IOpenApiSchema>();
        schema.Required ??= new HashSet<string>();

        // With VenumJsonConverter in the options, the framework cannot see a case's properties either.
        if (context.JsonTypeInfo.Kind == JsonTypeInfoKind.None)
        {
            schema.Type = JsonSchemaType.Object;
            foreach (var property in JsonContracts.OfCase(type, Json).Properties.Where(property => property is { Get: not null, IsExtensionData: false } && property.Name != union.TagName))
            {
                var value = property.CustomConverter is null ? await SchemaOfAsync(property.PropertyType) : new OpenApiSchema();
                schema.Properties[property.Name] = property.IsGetNullable ? Nullable(value) : value;
                if (property.IsRequired || property.AssociatedParameter is { HasDefaultValue: false, IsMemberInitializer: false })
                {
                    schema.Required.Add(property.Name);
                }
            }
        }

        schema.Properties[union.TagName] = Constant(JsonSchemaType.String, union.Cases.First(member => member.Type == type).Name);
        schema.Required.Add(union.TagName);
    }

    private async Task FillVariantAsync(OpenApiSchema schema, VariantShape variant)
    {
        BeginChoice(schema, VariantTag);
        foreach (var (index, member) in variant.Cases.Index())
        {
            var id = IdOf(variant.Type) is { } variantId ? variantId + member.Name : null;

            // A case of a reference type may hold null, and annotations on type arguments are gone at run time.
            var value = await SchemaOfAsync(member.Type);
            var choice = new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                Required = new HashSet<string> { VariantTag, VariantValue },
                Properties = new Dictionary<string, IOpenApiSchema>
                {
                    [VariantTag] = variant.IsTaggedByIndex ? Constant(JsonSchemaType.Integer, index) : Constant(JsonSchemaType.String, member.Name),
                    [VariantValue] = member.Type.IsValueType ? value : Nullable(value),
                },
                Metadata = id is null ? null : new Dictionary<string, object> { [ComponentId] = id },
            };
            AddChoice(schema, variant.IsTaggedByIndex ? index.ToString(CultureInfo.InvariantCulture) : member.Name, choice, id);
        }
    }

    private async Task FillUntaggedAsync(OpenApiSchema schema, VariantShape variant)
    {
        // Not oneOf: where numbers may be read from strings, their schema overlaps with that of a string.
        schema.AnyOf = [];
        foreach (var member in variant.Cases)
        {
            schema.AnyOf.Add(await SchemaOfAsync(member.Type));
        }
    }

    private static void BeginChoice(OpenApiSchema schema, string tagName)
    {
        (schema.Type, schema.OneOf, schema.Required) = (JsonSchemaType.Object, [], new HashSet<string> { tagName });
        schema.Discriminator = new OpenApiDiscriminator { PropertyName = tagName, Mapping = new Dictionary<string, OpenApiSchemaReference>() };
    }

    private void AddChoice(OpenApiSchema schema, string tag, OpenApiSchema choice, string? id)
    {
        schema.OneOf!.Add(choice);
        if (id is not null)
        {
            schema.Discriminator!.Mapping![tag] = Reference(id);
        }
    }
}
