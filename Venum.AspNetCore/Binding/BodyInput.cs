using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Venum.AspNetCore;

/// <summary>A JSON body. The framework only logs why it could not read one, so a body that it refuses is read again.</summary>
internal sealed class BodyInput(Type type) : RequestInput
{
    public override ValueTask PrepareAsync(HttpContext context)
    {
        // The copy stays in memory, as the model does, since an app may have no folder to write to.
        if (context.Request.HasJsonContentType())
        {
            context.Request.EnableBuffering(bufferThreshold: int.MaxValue);
        }

        return default;
    }

    public override async ValueTask ExplainAsync(HttpContext context, BindingErrors errors)
    {
        if (!context.Request.HasJsonContentType() || context.Request.Body is not { CanSeek: true, Length: > 0 } body)
        {
            return;
        }

        var json = context.RequestServices.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;

        // The request's own reader may still hold a part of the first reading.
        body.Position = 0;
        var again = new DefaultHttpContext { Request = { Body = body, ContentType = context.Request.ContentType } };
        try
        {
            await again.Request.ReadFromJsonAsync(json.GetTypeInfo(type), context.RequestAborted);
        }
        catch (JsonException error)
        {
            errors.Add(error.Path ?? "$", error.Message);
        }
        catch (IOException)
        {
            // The body never arrived in full, which the framework has dealt with.
        }
    }
}
