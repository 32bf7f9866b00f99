using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;
using Venum.OpenApi;
using Venum.Shapes;

namespace Venum.Swashbuckle;

/// <summary>Gives a venum or a set in a route, a query, a header or a form its schema.</summary>
internal sealed class TextParameterFilter : IParameterFilter, IRequestBodyFilter
{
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

        foreach (var content in fields.Count == 0 ? [] : requestBody.MediaTypes())
        {
            content.Schema = WithFields(content.Schema!, fields, required);
        }
    }

    // Swashbuckle takes a reference among a form's fields for a model, and puts it beside the object that has the other fields.
    private static OpenApiSchema WithFields(
        IOpenApiSchema form, Dictionary<string, IOpenApiSchema> fields, HashSet<string> required)
    {
        var venums = fields.Values.OfType<OpenApiSchemaReference>().Select(venum => venum.Reference.Id).ToHashSet();
        var parts = (form is OpenApiSchema { AllOf: { } several } ? several : [form])
            .Where(part => part is not OpenApiSchemaReference model || !venums.Contains(model.Reference.Id))
            .ToList();
        var simple = parts.OfType<OpenApiSchema>().FirstOrDefault(part => part.Properties is not null);
        if (simple is null)
        {
            simple = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = new Dictionary<string, IOpenApiSchema>() };
            parts.Add(simple);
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

    private static IOpenApiSchema SchemaOf(Type type, ISchemaGenerator generator, SchemaRepository repository)
    {
        if (type.GetElementType() is { } item)
        {
            return new OpenApiSchema { Type = JsonSchemaType.Array, Items = SchemaOf(item, generator, repository) };
        }

        var schema = generator.GenerateSchema(type, repository);
        return schema is OpenApiSchema { Type: null } unknown && TypeShape.Of(type) is VenumShape venum
            ? TextParameters.AsNames(unknown, venum)
            : schema;
    }
}
