using System.Collections;
using System.Reflection;
using Microsoft.OpenApi;

namespace Venum.Swashbuckle;

/// <summary>What differs between Microsoft.OpenApi 2 and 3, which Swashbuckle 10 and 11 bring. One assembly serves both.</summary>
internal static class OpenApiVersions
{
    // Its values are of a class in version 2, and of an interface in version 3.
    private static readonly PropertyInfo s_content = typeof(IOpenApiRequestBody).GetProperty(nameof(IOpenApiRequestBody.Content))!;
    private static readonly PropertyInfo s_values = s_content.PropertyType.GetProperty("Values")!;

    /// <summary>The media types that the body defines itself.</summary>
    public static IEnumerable<OpenApiMediaType> MediaTypes(this IOpenApiRequestBody body) =>
        s_content.GetValue(body) is { } content ? ((IEnumerable)s_values.GetValue(content)!).OfType<OpenApiMediaType>() : [];
}
