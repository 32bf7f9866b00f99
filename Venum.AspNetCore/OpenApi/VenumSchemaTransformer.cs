using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Venum.OpenApi;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Finds the schemas that ASP.NET Core leaves empty, because it cannot see through a JSON converter.</summary>
internal sealed class VenumSchemaTransformer(OpenApiOptions options) : IOpenApiSchemaTransformer
{
    private static readonly ConditionalWeakTable<OpenApiOptions, VenumSchemaTransformer> s_installed = [];

    private readonly ConditionalWeakTable<OpenApiSchema, object?> _done = [];
    private readonly SchemaIds _ids = new();
    private Func<JsonTypeInfo, string?>? _namer;
    private bool _linksParameters;

    /// <summary>Adds the transformer to the options, unless they have it.</summary>
    public static VenumSchemaTransformer Install(OpenApiOptions options)
    {
        if (!s_installed.TryGetValue(options, out var transformer))
        {
            transformer = new VenumSchemaTransformer(options);
            s_installed.Add(options, transformer);
            options.AddSchemaTransformer(transformer);
        }

        transformer.TakeOverNaming();
        return transformer;
    }

    /// <summary>
    /// Makes a venum in a route or a query refer to its component, and spells out a nullable union. Both rename types in
    /// generated clients, so the call on the options alone leaves them.
    /// </summary>
    public void SuitClients()
    {
        _linksParameters = true;
        options.AddDocumentTransformer((document, _, _) =>
        {
            new NullableChoices(document, _ids).Rewrite();
            return Task.CompletedTask;
        });
    }

    public async Task TransformAsync(
        OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        // The framework walks into the schemas that were added here, too.
        if (!_done.TryAdd(schema, null))
        {
            return;
        }

        var contract = context.JsonTypeInfo;
        var filler = new SchemaFiller(options, _ids, context, cancellationToken);
        var isText = contract.Type == typeof(string) && context.JsonPropertyInfo is null;
        if (isText && TextParameters.TypeOf(context.ParameterDescription) is { } parsed)
        {
            await FillTextAsync(schema, parsed.GetElementType() ?? parsed, contract, filler);
        }
        else if (IsOfVenum(contract.Type))
        {
            await FillAsync(schema, contract, context.JsonPropertyInfo, filler);
        }
        else if (contract.ElementType is { } element && IsOfVenum(element))
        {
            await FillItemsAsync(schema, contract, element, filler);
        }
#if NET11_0_OR_GREATER
        else
        {
            await NativeUnionSchemas.FillAsync(schema, contract, filler);
        }
#endif
    }

    private static bool IsOfVenum(Type type) => TypeShape.Of(Nullable.GetUnderlyingType(type) ?? type) is not null;

    private static async Task FillAsync(
        OpenApiSchema schema, JsonTypeInfo contract, JsonPropertyInfo? property, SchemaFiller filler)
    {
        if (property?.CustomConverter is not (null or VenumJsonConverter))
        {
            // This property's JSON is not the type's, so it must not become the type's component.
            Components.Unname(schema);
        }

        if (Outline.Of(contract.Type, contract.Options, property) is not { } outline)
        {
            return;
        }

        if (outline.Shape is UnionShape union && contract.Kind == JsonTypeInfoKind.Object)
        {
            AddTags(schema, union, outline.Root);
            return;
        }

        await filler.FillAsync(schema, outline);
        if (outline.Shape is SetShape or MapShape && property is { IsGetNullable: true })
        {
            schema.Type |= JsonSchemaType.Null;
        }
    }

    /// <summary>The framework has described the properties of a case, which it sees as a plain object.</summary>
    private static void AddTags(OpenApiSchema schema, UnionShape union, JsonNode described)
    {
        var reader = new SchemaReader(new Dictionary<JsonNode, IOpenApiSchema>());
        schema.Properties ??= new Dictionary<string, IOpenApiSchema>();
        foreach (var name in union.EnclosingTags.Select(tag => tag.Union).Append(union).Select(level => level.TagName))
        {
            schema.Properties[name] = reader.Fill(new OpenApiSchema(), described["properties"]![name]!);
        }

        schema.Required = described["required"]?.AsArray().Select(required => (string)required!).ToHashSet();
    }

    // An empty schema for a collection's items is left out altogether.
    private async Task FillItemsAsync(OpenApiSchema schema, JsonTypeInfo contract, Type element, SchemaFiller filler)
    {
        async Task<OpenApiSchema> ItemsAsync()
        {
            var items = await filler.SchemaOfAsync(element);
            _done.TryAdd(items, null);
            return items;
        }

        if (contract.Kind == JsonTypeInfoKind.Enumerable)
        {
            schema.Items ??= await ItemsAsync();
        }
        else if (contract.Kind == JsonTypeInfoKind.Dictionary)
        {
            schema.AdditionalProperties ??= await ItemsAsync();
        }
    }

    private async Task FillTextAsync(OpenApiSchema schema, Type type, JsonTypeInfo text, SchemaFiller filler)
    {
        if (Outline.Of(type, text.Options) is not { } outline)
        {
            if (TypeShape.Of(type) is VenumShape venum)
            {
                TextParameters.AsNames(schema, venum);
            }

            return;
        }

        schema.Type = null;
        if (!_linksParameters || !await filler.TryLinkAsync(schema, type))
        {
            await filler.FillAsync(schema, outline);
        }
    }

    // The user may have set another function since the last time.
    private void TakeOverNaming()
    {
        var byDefault = options.CreateSchemaReferenceId;
        if (byDefault != _namer)
        {
            _namer = contract => _ids.Of(
                contract.Type,
                type => type == contract.Type ? byDefault(contract)
                    : contract.Options.TryGetTypeInfo(type, out var other) ? byDefault(other)
                    : type.Name);
            options.CreateSchemaReferenceId = _namer;
        }
    }
}
