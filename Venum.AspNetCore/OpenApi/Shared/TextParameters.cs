using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.OpenApi;
using Venum.Shapes;

namespace Venum.OpenApi;

/// <summary>Route, query, header and form values, which the framework describes as strings.</summary>
internal static class TextParameters
{
    /// <summary>The venum or set, or the array of them, that the text is parsed as.</summary>
    public static Type? TypeOf(ApiParameterDescription? parameter)
    {
        var declared = (parameter?.ParameterDescriptor as IParameterInfoParameterDescriptor)?.ParameterInfo.ParameterType;
        return new[] { parameter?.Type, parameter?.ModelMetadata?.ModelType, declared }
            .OfType<Type>()
            .Select(type => Nullable.GetUnderlyingType(type) ?? type)
            .FirstOrDefault(type => TypeShape.Of(type.GetElementType() ?? type) is VenumShape or SetShape);
    }

    /// <summary>As text, a venum is one of its names whatever a converter makes of it in JSON.</summary>
    public static OpenApiSchema AsNames(OpenApiSchema schema, VenumShape venum)
    {
        schema.Type = JsonSchemaType.String;
        schema.Enum = [.. venum.Cases.Select(member => (JsonNode)member.Name)];
        return schema;
    }
}
