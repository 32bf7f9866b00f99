using Swashbuckle.AspNetCore.SwaggerGen;
using Venum;
using Venum.Swashbuckle;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Sets up Swashbuckle for Venum's types.</summary>
public static class VenumSwashbuckleExtensions
{
    /// <summary>Gives venums, sets, maps, unions, variants, optionals and results the schemas of their JSON.</summary>
    public static SwaggerGenOptions AddVenum(this SwaggerGenOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        TestedVersions.Require("Swashbuckle", typeof(SwaggerGenOptions).Assembly, [10, 11]);
        if (!options.DocumentFilterDescriptors.Exists(filter => filter.Type == typeof(VenumDocumentFilter)))
        {
            options.DocumentFilter<VenumDocumentFilter>();
            options.ParameterFilter<TextParameterFilter>();
            options.RequestBodyFilter<TextParameterFilter>();
        }

        return options;
    }
}
