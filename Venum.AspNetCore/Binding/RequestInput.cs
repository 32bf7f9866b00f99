using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>A parameter of a minimal API that is, or holds, one of Venum's types.</summary>
internal abstract class RequestInput
{
    public static List<RequestInput> AllOf(RouteEndpoint endpoint) =>
        [.. endpoint.Metadata.GetOrderedMetadata<IParameterBindingMetadata>().Select(found => Of(found, endpoint))
            .OfType<RequestInput>()];

    /// <summary>Runs before the framework binds the parameter.</summary>
    public virtual ValueTask PrepareAsync(HttpContext context) => default;

    /// <summary>Runs after the request was refused, and says what is wrong with this part of it, if anything.</summary>
    public abstract ValueTask ExplainAsync(HttpContext context, BindingErrors errors);

    private static RequestInput? Of(IParameterBindingMetadata binding, RouteEndpoint endpoint)
    {
        var (type, name) = (binding.ParameterInfo.ParameterType, binding.Name);
        var attributes = binding.ParameterInfo.GetCustomAttributes().ToList();
        if (attributes.OfType<IFromFormMetadata>().FirstOrDefault() is { } form)
        {
            return HoldsVenumsTypes(type) ? new FormInput(type, form.Name ?? name) : null;
        }

        if (IsBody(binding, endpoint))
        {
            return HoldsVenumsTypes(type) ? new BodyInput(type) : null;
        }

        if (binding.HasBindAsync || !TextValues.IsParsed(type.GetElementType() ?? type))
        {
            return null;
        }

        if (attributes.OfType<IFromHeaderMetadata>().FirstOrDefault() is { } header)
        {
            return type.IsArray
                ? new TextInput(binding, header.Name, (request, key) => request.Headers.GetCommaSeparatedValues(key))
                : new TextInput(binding, header.Name, (request, key) => request.Headers[key]);
        }

        var route = attributes.OfType<IFromRouteMetadata>().FirstOrDefault();
        var query = attributes.OfType<IFromQueryMetadata>().FirstOrDefault();
        return route is not null || (query is null && endpoint.RoutePattern.GetParameter(name) is not null)
            ? new TextInput(binding, route?.Name, (request, key) => request.RouteValues[key] as string)
            : new TextInput(binding, query?.Name, (request, key) => request.Query[key]);
    }

    private static bool IsBody(IParameterBindingMetadata binding, RouteEndpoint endpoint)
    {
        var attributes = binding.ParameterInfo.GetCustomAttributes().ToList();
        if (attributes.Exists(attribute => attribute is IFromBodyMetadata))
        {
            return true;
        }

        var type = binding.ParameterInfo.ParameterType;
        var isText = (binding.HasTryParse && !type.IsArray)
            || attributes.Exists(attribute => attribute is IFromRouteMetadata or IFromQueryMetadata or IFromHeaderMetadata);
        return !isText && !binding.HasBindAsync
            && endpoint.Metadata.GetOrderedMetadata<IAcceptsMetadata>().Any(accepted => accepted.RequestType == type);
    }

    private static bool HoldsVenumsTypes(Type type) => TypeGraph.Reaches(type, inner => TypeShape.Of(inner) is not null);
}
