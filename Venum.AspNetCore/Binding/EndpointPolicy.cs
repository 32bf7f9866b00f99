using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace Venum.AspNetCore;

/// <summary>Puts a <see cref="BoundEndpoint"/> around each minimal API that binds one of Venum's types, and no other.</summary>
/// <remarks>
/// Services can add no filter to all endpoints. Their middleware would run outside the app's exception handler, and before
/// its authorization.
/// </remarks>
internal sealed class EndpointPolicy : MatcherPolicy, IEndpointSelectorPolicy
{
    private readonly ConditionalWeakTable<Endpoint, Endpoint> _replacements = [];

    // Other policies may know the endpoints by identity.
    public override int Order => int.MaxValue;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        endpoints.Any(endpoint => ReplacementOf(endpoint) != endpoint);

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        for (var index = 0; index < candidates.Count; index++)
        {
            if (candidates.IsValidCandidate(index))
            {
                candidates.ReplaceEndpoint(index, ReplacementOf(candidates[index].Endpoint), candidates[index].Values);
            }
        }

        return Task.CompletedTask;
    }

    private static Endpoint Wrap(Endpoint endpoint)
    {
        if (endpoint is not RouteEndpoint { RequestDelegate: { } handler } route
            || RequestInput.AllOf(route) is not [_, ..] inputs)
        {
            return endpoint;
        }

        var bound = new BoundEndpoint(handler, inputs);
        return new RouteEndpoint(bound.InvokeAsync, route.RoutePattern, route.Order, route.Metadata, route.DisplayName);
    }

    private Endpoint ReplacementOf(Endpoint endpoint) => _replacements.GetValue(endpoint, Wrap);
}
