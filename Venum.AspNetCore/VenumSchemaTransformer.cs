using System.Runtime.CompilerServices;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Finds the schemas that ASP.NET Core leaves empty, because it cannot see through a JSON converter.</summary>
internal sealed class VenumSchemaTransformer(OpenApiOptions options) : IOpenApiSchemaTransformer
{
    private readonly ConditionalWeakTable<OpenApiSchema, object?> _done = [];

    public async Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        // The framework walks into the schemas that were added here, too.
        if (!_done.TryAdd(schema, null))
        {
            return;
        }

        var contract = context.JsonTypeInfo;
        var builder = new ComponentBuilder(options, context, cancellationToken);
        var type = contract.Type == typeof(string) && context.JsonPropertyInfo is null
            ? ParsedType(context.ParameterDescription)
            : contract.Type;
        if (type is not null && TypeShape.Of(Nullable.GetUnderlyingType(type) ?? type) is { } shape)
        {
            await builder.FillAsync(schema, Nullable.GetUnderlyingType(type) ?? type, shape);
        }
        else if (contract.ElementType is { } element && TypeShape.Of(Nullable.GetUnderlyingType(element) ?? element) is not null)
        {
            // An empty schema for a collection's items is left out altogether.
            if (contract.Kind == JsonTypeInfoKind.Enumerable)
            {
                schema.Items ??= await builder.SchemaOfAsync(element);
            }
            else if (contract.Kind == JsonTypeInfoKind.Dictionary)
            {
                schema.AdditionalProperties ??= await builder.SchemaOfAsync(element);
            }
        }
    }

    /// <summary>The venum or set behind a route, query, header or form value, which the framework describes as a string.</summary>
    private static Type? ParsedType(ApiParameterDescription? parameter) => new[]
    {
        parameter?.Type,
        parameter?.ModelMetadata?.ModelType,
        (parameter?.ParameterDescriptor as IParameterInfoParameterDescriptor)?.ParameterInfo.ParameterType,
    }.Select(type => type?.GetElementType() ?? type).FirstOrDefault(type => type is not null && TypeShape.Of(Nullable.GetUnderlyingType(type) ?? type) is VenumShape or SetShape);
}
