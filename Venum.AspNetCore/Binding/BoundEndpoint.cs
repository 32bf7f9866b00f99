using Microsoft.AspNetCore.Http;

namespace Venum.AspNetCore;

/// <summary>Runs a minimal API, and says why if the framework refuses a value of one of Venum's types.</summary>
/// <remarks>The framework alone decides what binds. It leaves an empty 400 or, as in Development, throws.</remarks>
internal sealed class BoundEndpoint(RequestDelegate handler, List<RequestInput> inputs)
{
    public async Task InvokeAsync(HttpContext context)
    {
        foreach (var input in inputs)
        {
            await input.PrepareAsync(context);
        }

        try
        {
            await handler(context);
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status400BadRequest)
        {
            if (!await TryExplainAsync(context))
            {
                throw;
            }

            return;
        }

        if (context.Response is { StatusCode: StatusCodes.Status400BadRequest, ContentType: null })
        {
            await TryExplainAsync(context);
        }
    }

    private async Task<bool> TryExplainAsync(HttpContext context)
    {
        if (context.Response.HasStarted)
        {
            return false;
        }

        var errors = new BindingErrors();
        foreach (var input in inputs)
        {
            await input.ExplainAsync(context, errors);
        }

        if (!errors.IsEmpty)
        {
            await errors.WriteAsync(context);
        }

        return !errors.IsEmpty;
    }
}
