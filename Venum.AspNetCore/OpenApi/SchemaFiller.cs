using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Venum.OpenApi;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Builds the schemas of Venum's types, and asks the framework for each type inside them.</summary>
internal sealed class SchemaFiller(
    OpenApiOptions options, SchemaIds ids, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
{
    // The types without a component that are being described, since the last that has one.
    private static readonly AsyncLocal<ImmutableList<Type>?> s_enclosing = new();

    private readonly JsonSerializerOptions _json = context.JsonTypeInfo.Options;
    private readonly Components _components = Components.Of(context.Document ?? new OpenApiDocument());

    public async Task FillAsync(OpenApiSchema schema, Outline outline)
    {
        var inner = new Dictionary<JsonNode, IOpenApiSchema>();
        foreach (var (standIn, type) in outline.StandIns)
        {
            inner[standIn] = await SchemaOfAsync(type);
        }

        new SchemaReader(inner).Fill(schema, outline.Root);
        if (outline.Discriminated is { } tagged)
        {
            NameCases(schema, tagged);
            var cases = schema.AnyOf!;
            Discriminators.Add(
                schema, tagged, member => Components.IdOf(cases[member.Index]) is { } id ? _components.Reference(id) : null);
        }
        else if (schema.AnyOf is { } choices && Components.IdOf(schema) is not null && choices.Any(IsComponent))
        {
            // The framework would rename the components in a component's own anyOf, as it does for [JsonPolymorphic].
            (schema.AllOf, schema.AnyOf) = ([new OpenApiSchema { AnyOf = choices }], null);
        }
    }

    /// <summary>Makes the schema stand for the type's component, if there is one.</summary>
    public async Task<bool> TryLinkAsync(OpenApiSchema schema, Type type)
    {
        if (IdOf(type) is not { } id)
        {
            return false;
        }

        if (_components.TryStart(id))
        {
            s_enclosing.Value = [];
            _components.Add(id, await CreateAsync(type));
        }

        _components.Link(schema, id);
        return true;
    }

    public async Task<OpenApiSchema> SchemaOfAsync(Type type)
    {
        var schema = new OpenApiSchema();
        if (Nullable.GetUnderlyingType(type) is { } underlying && TypeShape.Of(underlying) is not null)
        {
            schema.AnyOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, await SchemaOfAsync(underlying)];
            return schema;
        }

        // A circle that has no component cannot be written, so it ends in a schema that accepts anything.
        var enclosing = s_enclosing.Value ?? [];
        if (await TryLinkAsync(schema, type) || enclosing.Contains(type))
        {
            return schema;
        }

        s_enclosing.Value = enclosing.Add(type);
        return await CreateAsync(type);
    }

    private static bool IsComponent(IOpenApiSchema schema) => Components.IdOf(schema) is not null;

    // A source-generated context need not list a number or a string that occurs only inside one of Venum's types.
    private static OpenApiSchema OfUnlisted(Type type) => new()
    {
        Type = Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => JsonSchemaType.Boolean,
            TypeCode.Char or TypeCode.String or TypeCode.DateTime => JsonSchemaType.String,
            TypeCode.Single or TypeCode.Double or TypeCode.Decimal => JsonSchemaType.Number,
            >= TypeCode.SByte and <= TypeCode.UInt64 when !type.IsEnum => JsonSchemaType.Integer,
            _ => throw new NotSupportedException($"The JSON context has no metadata for {type}. Add [JsonSerializable] for it."),
        },
    };

    private string? IdOf(Type type) => _json.TryGetTypeInfo(type, out var contract) ? options.CreateSchemaReferenceId(contract)
        : TypeShape.Of(type) is null ? null
        : ids.Of(type, unlisted => unlisted.Name);

    private async Task<OpenApiSchema> CreateAsync(Type type)
    {
        if (!_json.TryGetTypeInfo(type, out var contract))
        {
            return TypeShape.Of(type) is null ? OfUnlisted(type) : await DescribeUnlistedAsync(type);
        }

        // The framework would write out the items of a collection, each time that it is met.
        if (contract is not { Kind: not JsonTypeInfoKind.Object, ElementType: { } element, PolymorphismOptions: null }
            || !HasParts(element))
        {
            return await context.GetOrCreateSchemaAsync(type, cancellationToken: cancellation);
        }

        var items = await SchemaOfAsync(element);
        return contract.Kind == JsonTypeInfoKind.Dictionary
            ? new OpenApiSchema { Type = JsonSchemaType.Object, AdditionalProperties = items }
            : new OpenApiSchema { Type = JsonSchemaType.Array, Items = items };
    }

    private bool HasParts(Type element) => Nullable.GetUnderlyingType(element) is null
        && (TypeShape.Of(element) is not null || _json.GetTypeInfo(element).Kind != JsonTypeInfoKind.None);

    private async Task<OpenApiSchema> DescribeUnlistedAsync(Type type)
    {
        var schema = new OpenApiSchema();
        if (Outline.Of(type, _json) is { } outline)
        {
            await FillAsync(schema, outline);
        }

        return schema;
    }

    private void NameCases(OpenApiSchema schema, TaggedShape shape)
    {
        if (shape is not VariantShape || IdOf(shape.Type) is not { } variantId)
        {
            return;
        }

        foreach (var member in shape.Cases)
        {
            Components.Name((OpenApiSchema)schema.AnyOf![member.Index], ids.OfCase(variantId, member));
        }
    }
}
