using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Puts an optional's value into a link, and nothing for none. Its text, <c>Some(a)</c>, would be bound as the value.</summary>
internal sealed class OptionalLinks(LinkGenerator inner, bool ownsInner) : LinkGenerator, IDisposable
{
    public static void Install(IServiceCollection services)
    {
        // Routing would not add its generator beside this one.
        var original = services.AddRoutingCore().Last(service => service.ServiceType == typeof(LinkGenerator) && !service.IsKeyedService);
        services[services.IndexOf(original)] = ServiceDescriptor.Describe(
            typeof(LinkGenerator),
            provider => new OptionalLinks((LinkGenerator)Create(original, provider), ownsInner: original.ImplementationInstance is null),
            original.Lifetime);
    }

    public override string? GetPathByAddress<TAddress>(
        HttpContext httpContext, TAddress address, RouteValueDictionary values, RouteValueDictionary? ambientValues = null,
        PathString? pathBase = null, FragmentString fragment = default, LinkOptions? options = null) =>
        inner.GetPathByAddress(httpContext, address, Unwrapped(values), ambientValues, pathBase, fragment, options);

    public override string? GetPathByAddress<TAddress>(
        TAddress address, RouteValueDictionary values,
        PathString pathBase = default, FragmentString fragment = default, LinkOptions? options = null) =>
        inner.GetPathByAddress(address, Unwrapped(values), pathBase, fragment, options);

    public override string? GetUriByAddress<TAddress>(
        HttpContext httpContext, TAddress address, RouteValueDictionary values, RouteValueDictionary? ambientValues = null,
        string? scheme = null, HostString? host = null,
        PathString? pathBase = null, FragmentString fragment = default, LinkOptions? options = null) =>
        inner.GetUriByAddress(httpContext, address, Unwrapped(values), ambientValues, scheme, host, pathBase, fragment, options);

    public override string? GetUriByAddress<TAddress>(
        TAddress address, RouteValueDictionary values, string scheme, HostString host,
        PathString pathBase = default, FragmentString fragment = default, LinkOptions? options = null) =>
        inner.GetUriByAddress(address, Unwrapped(values), scheme, host, pathBase, fragment, options);

    public void Dispose()
    {
        if (ownsInner)
        {
            (inner as IDisposable)?.Dispose();
        }
    }

    private static object Create(ServiceDescriptor service, IServiceProvider provider) => service.ImplementationInstance
        ?? service.ImplementationFactory?.Invoke(provider)
        ?? ActivatorUtilities.CreateInstance(provider, service.ImplementationType!);

    private static RouteValueDictionary Unwrapped(RouteValueDictionary values)
    {
        if (values is null)
        {
            return values!;
        }

        RouteValueDictionary? copy = null;
        foreach (var (key, value) in values)
        {
            if (value is ValueType && TypeShape.Of(value.GetType()) is OptionalShape optional)
            {
                (copy ??= new(values))[key] = optional.GetValue(value);
            }
        }

        return copy ?? values;
    }
}
