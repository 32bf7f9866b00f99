using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Venum.AspNetCore;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Sets up ASP.NET Core for Venum's types.</summary>
public static class VenumAspNetCoreExtensions
{
    /// <summary>Gives venums, sets, maps, unions, variants, optionals and results the schemas of their JSON. Call it after setting <c>CreateSchemaReferenceId</c>.</summary>
    public static OpenApiOptions AddVenum(this OpenApiOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.CreateSchemaReferenceId = new SchemaIds(options.CreateSchemaReferenceId).Of;
        return options.AddSchemaTransformer(new VenumSchemaTransformer(options));
    }

    /// <summary>Lets MVC bind a set from a repeated key, as in <c>?day=Mon&amp;day=Tue</c>, of which it otherwise reads only the first.</summary>
    public static MvcOptions AddVenum(this MvcOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.ModelBinderProviders.Insert(0, new SetModelBinder());
        return options;
    }
}
