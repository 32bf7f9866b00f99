using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;
using Venum.OpenApi;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;
using MvcJsonOptions = Microsoft.AspNetCore.Mvc.JsonOptions;

namespace Venum.Swashbuckle;

/// <summary>Installs the <see cref="VenumSchemaFilter"/> when it is created, and finishes each document.</summary>
/// <remarks>
/// <see cref="SwaggerGenOptions"/> has no services, and its schema options are copied. The copy is first at hand here,
/// after all of the app's settings and before any schema is made.
/// </remarks>
internal sealed class VenumDocumentFilter(IOptions<SchemaGeneratorOptions> schemas, IServiceProvider services) : IDocumentFilter
{
    private readonly SchemaIds _ids = VenumSchemaFilter.Install(schemas.Value, JsonOptionsOf(services)).Ids;

    public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context) =>
        new NullableChoices(swaggerDoc, _ids).Rewrite();

    // The same choice as Swashbuckle's own.
    private static JsonSerializerOptions JsonOptionsOf(IServiceProvider services)
    {
        var app = services.GetService<IControllerFactory>() is null
            ? services.GetRequiredService<IOptions<HttpJsonOptions>>().Value.SerializerOptions
            : services.GetRequiredService<IOptions<MvcJsonOptions>>().Value.JsonSerializerOptions;
        var copy = new JsonSerializerOptions(app);
        copy.TypeInfoResolver ??= new DefaultJsonTypeInfoResolver();
        copy.MakeReadOnly();
        return copy;
    }
}
