using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;
using Venum.OpenApi;
using Venum.Shapes;

namespace Venum.Swashbuckle;

/// <summary>
/// Maps each of Venum's types to a reference or to an empty schema, and then supplies the component or the content.
/// </summary>
internal sealed class VenumSchemaFilter : ISchemaFilter
{
    private readonly JsonSerializerOptions _json;
    private readonly Func<Type, string> _idByDefault;
    private readonly TypeMappings _mappings;
    private readonly IList<ISchemaFilter> _filters;

    private VenumSchemaFilter(SchemaGeneratorOptions options, JsonSerializerOptions json)
    {
        (_json, _idByDefault, _filters) = (json, options.SchemaIdSelector, options.SchemaFilters);
        _mappings = new TypeMappings(options.CustomTypeMappings, MappingOf);
    }

    public SchemaIds Ids { get; } = new();

    /// <summary>Adds the filter to the options, unless they have it.</summary>
    public static VenumSchemaFilter Install(SchemaGeneratorOptions options, JsonSerializerOptions json)
    {
        lock (options)
        {
            if (options.SchemaFilters.OfType<VenumSchemaFilter>().FirstOrDefault() is { } installed)
            {
                return installed;
            }

            var filter = new VenumSchemaFilter(options, json);
            var subTypes = options.SubTypesSelector;
            options.SubTypesSelector = type => TypeShape.Of(type) is null ? subTypes(type) : [];
            options.SchemaIdSelector = type => filter.IdOf(type) ?? filter._idByDefault(type);
            options.CustomTypeMappings = filter._mappings;

            // The app's filters get complete schemas.
            options.SchemaFilters.Insert(0, filter);
            return filter;
        }
    }

    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        var type = Nullable.GetUnderlyingType(context.Type) ?? context.Type;
        if (_mappings.IsMappedByApp(type) || (IsOurs(type) && HasOwnConverter(context.MemberInfo)))
        {
            return;
        }

        if (Outline.Of(type, _json) is not { } outline)
        {
            CorrectProperties(schema, type, context);
            KeepNoneInValues(schema, type);
        }
        else if (IdOf(type) is { } id)
        {
            Define(id, outline, context);
        }
        else
        {
            Fill((OpenApiSchema)schema, outline, id: null, context);
        }
    }

    private static OpenApiSchema OrNull(IOpenApiSchema schema) =>
        new() { AnyOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, schema] };

    // Swashbuckle takes null from a dictionary's values if they are structs, as optionals are.
    private static void KeepNoneInValues(IOpenApiSchema dictionary, Type type)
    {
        var holdsOptionals = type.GenericTypeArguments is [_, var valueType] && TypeShape.Of(valueType) is OptionalShape;
        if (!holdsOptionals || dictionary.AdditionalProperties is not OpenApiSchema values)
        {
            return;
        }

        if (values.Type is not null)
        {
            values.Type |= JsonSchemaType.Null;
        }
        else if (values.AnyOf is [var only])
        {
            values.AnyOf = OrNull(only).AnyOf;
        }
    }

    private static bool HasOwnConverter(MemberInfo? property) =>
        property?.GetCustomAttribute<JsonConverterAttribute>() is { } attribute
            && attribute.ConverterType != typeof(VenumJsonConverter);

    private string? IdOf(Type type) => Ids.Of(type, _idByDefault);

    private Func<IOpenApiSchema>? MappingOf(Type type)
    {
        if (TypeShape.Of(type) is null)
        {
            return null;
        }

        // Nothing is known about the JSON of a converter of the app's.
        var id = Outline.Of(type, _json) is null ? null : IdOf(type);
        return () => id is null ? new OpenApiSchema() : new OpenApiSchemaReference(id);
    }

    private void Define(string id, Outline outline, SchemaFilterContext context)
    {
        if (context.SchemaRepository.TryLookupByType(outline.Type, out _))
        {
            return;
        }

        // It is registered first, so that a type that holds itself finds it.
        context.SchemaRepository.RegisterType(outline.Type, id);
        var schema = Fill(new OpenApiSchema(), outline, id, context);
        foreach (var filter in _filters.Where(filter => filter != this))
        {
            filter.Apply(schema, new SchemaFilterContext(outline.Type, context.SchemaGenerator, context.SchemaRepository));
        }

        context.SchemaRepository.AddDefinition(id, schema);
    }

    private OpenApiSchema Fill(OpenApiSchema schema, Outline outline, string? id, SchemaFilterContext context)
    {
        var inner = outline.StandIns.ToDictionary(
            standIn => standIn.Key,
            standIn => context.SchemaGenerator.GenerateSchema(
                standIn.Value, context.SchemaRepository, MemberAt(standIn.Key, outline)));
        new SchemaReader(inner).Fill(schema, outline.Root);
        if (outline.Discriminated is not { } tagged)
        {
            return schema;
        }

        var cases = schema.AnyOf!;
        foreach (var member in tagged is VariantShape && id is not null ? tagged.Cases : [])
        {
            cases[member.Index] =
                context.SchemaRepository.AddDefinition(Ids.OfCase(id!, member), (OpenApiSchema)cases[member.Index]);
        }

        Discriminators.Add(schema, tagged, member => cases[member.Index] as OpenApiSchemaReference);
        return schema;
    }

    /// <summary>
    /// The property of a case that a stand-in describes. Swashbuckle takes its limits and its comment from there.
    /// </summary>
    private MemberInfo? MemberAt(JsonNode standIn, Outline outline)
    {
        var place = standIn.Parent is JsonArray orNull ? orNull.Parent! : standIn;
        var isNamedCase = outline.Shape is UnionShape union
            && union.Cases.Any(member => member.Type == outline.Type && member.Fields == CaseFields.Named);
        if (!isNamedCase || place.Parent is not JsonObject { Parent: JsonObject } owner
            || owner.GetPropertyName() != "properties")
        {
            return null;
        }

        var properties = VenumJsonConverter.GetCaseContract(outline.Type, _json).Properties;
        var found = properties.FirstOrDefault(property => property.Name == place.GetPropertyName());
        return found is { CustomConverter: null } ? found.AttributeProvider as MemberInfo : null;
    }

    /// <summary>A filter cannot replace a property's own schema, so its owner adds null and applies its converter.</summary>
    private void CorrectProperties(IOpenApiSchema schema, Type owner, SchemaFilterContext context)
    {
        // With UseAllOfForInheritance, a type's own properties follow its base.
        if (schema is not OpenApiSchema definition
            || (definition.Properties ?? (definition.AllOf?.LastOrDefault() as OpenApiSchema)?.Properties) is not { } properties
            || !owner.GetProperties().Any(property => IsOurs(property.PropertyType))
            || !_json.TryGetTypeInfo(owner, out var contract))
        {
            return;
        }

        foreach (var property in contract.Properties.Where(property => IsOurs(property.PropertyType)))
        {
            if (properties.TryGetValue(property.Name, out var byType))
            {
                var own = HasOwnConverter(property.AttributeProvider as MemberInfo) ? Converted(property, context) : byType;
                properties[property.Name] = property.IsGetNullable ? OrNull(own) : own;
            }
        }
    }

    private bool IsOurs(Type declared) =>
        (Nullable.GetUnderlyingType(declared) ?? declared) is var type && TypeShape.Of(type) is not null
            && !_mappings.IsMappedByApp(type);

    private OpenApiSchema Converted(JsonPropertyInfo property, SchemaFilterContext context) =>
        Outline.Of(property.PropertyType, _json, property) is { } outline
            ? Fill(new OpenApiSchema(), outline, id: null, context)
            : new OpenApiSchema();
}
