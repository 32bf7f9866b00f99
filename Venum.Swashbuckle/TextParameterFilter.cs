using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;
using Venum.OpenApi;
using Venum.Shapes;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;
using MvcJsonOptions = Microsoft.AspNetCore.Mvc.JsonOptions;

namespace Venum.Swashbuckle;

/// <summary>Gives a venum or a set in a route, a query, a header or a form its schema.</summary>
internal sealed class TextParameterFilter : IParameterFilter, IRequestBodyFilter
{
    private readonly JsonSerializerOptions _json;

    // SwaggerGenOptions has no services, and its schema options are copied. The copy is first at hand here, before any schema is made.
    public TextParameterFilter(IOptions<SchemaGeneratorOptions> schemas, IServiceProvider services)
    {
        _json = JsonOptionsOf(services);
        VenumSchemaFilter.Install(schemas.Value, _json);
    }

    public void Apply(IOpenApiParameter parameter, ParameterFilterContext context)
    {
        if (parameter is OpenApiParameter text && TextParameters.TypeOf(context.ApiParameterDescription) is { } type)
        {
            text.Schema = SchemaOf(type, context.SchemaGenerator, context.SchemaRepository);
        }
    }

    public void Apply(IOpenApiRequestBody requestBody, RequestBodyFilterContext context)
    {
        var fields = new Dictionary<string, IOpenApiSchema>();
        var required = new HashSet<string>();
        foreach (var field in context.FormParameterDescriptions ?? [])
        {
            if (TextParameters.TypeOf(field) is { } type)
            {
                fields[field.Name] = SchemaOf(type, context.SchemaGenerator, context.SchemaRepository);
                required.UnionWith(field.IsRequiredParameter() ? [field.Name] : []);
            }
        }

        foreach (var content in fields.Count == 0 ? [] : requestBody.Content?.Values ?? [])
        {
            content.Schema = WithFields(content.Schema!, fields, required);
        }
    }

    // The same choice as Swashbuckle's own.
    private static JsonSerializerOptions JsonOptionsOf(IServiceProvider services)
    {
        var app = services.GetService<IControllerFactory>() is null
            ? services.GetRequiredService<IOptions<HttpJsonOptions>>().Value.SerializerOptions
            : services.GetRequiredService<IOptions<MvcJsonOptions>>().Value.JsonSerializerOptions;
        var copy = new JsonSerializerOptions(app) { TypeInfoResolver = app.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver() };
        copy.MakeReadOnly();
        return copy;
    }

    // Swashbuckle takes a reference among a form's fields for a model, and puts it beside the object that has the other fields.
    private static OpenApiSchema WithFields(IOpenApiSchema form, Dictionary<string, IOpenApiSchema> fields, HashSet<string> required)
    {
        var venums = fields.Values.OfType<OpenApiSchemaReference>().Select(venum => venum.Reference.Id).ToHashSet();
        var parts = (form is OpenApiSchema { AllOf: { } several } ? several : [form])
            .Where(part => part is not OpenApiSchemaReference model || !venums.Contains(model.Reference.Id))
            .ToList();
        var simple = parts.OfType<OpenApiSchema>().FirstOrDefault(part => part.Properties is not null);
        if (simple is null)
        {
            parts.Add(simple = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = new Dictionary<string, IOpenApiSchema>() });
        }

        foreach (var (name, schema) in fields)
        {
            var listed = simple.Properties!.Keys.FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase));
            simple.Properties[listed ?? name] = schema;
            if (listed is null && required.Contains(name))
            {
                (simple.Required ??= new HashSet<string>()).Add(name);
            }
        }

        return parts.Count == 1 ? simple : new OpenApiSchema { AllOf = parts };
    }

    private IOpenApiSchema SchemaOf(Type type, ISchemaGenerator generator, SchemaRepository repository)
    {
        if (type.GetElementType() is { } item)
        {
            return new OpenApiSchema { Type = JsonSchemaType.Array, Items = SchemaOf(item, generator, repository) };
        }

        return TypeShape.Of(type) is VenumShape venum && Outline.Of(type, _json) is null
            ? TextParameters.AsNames(new OpenApiSchema(), venum)
            : generator.GenerateSchema(type, repository);
    }
}
