using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace Venum.AspNetCore;

/// <summary>What is wrong with a request, in the form in which validation reports it.</summary>
internal sealed partial class BindingErrors
{
    // As many as MVC reports. The size of the answer is not the client's to choose.
    private const int MostErrors = 200;

    private readonly HttpValidationProblemDetails _problem = new()
    {
        Type = "https://tools.ietf.org/html/rfc9110#section-15.5.1",
        Status = StatusCodes.Status400BadRequest,
    };

    public bool IsEmpty => _problem.Errors.Count == 0;

    public void Add(string key, string message) => _problem.Errors.TryAdd(key, [message]);

    /// <summary>Adds the first bad name among the values for a venum, a set or a collection of them.</summary>
    public void Check(string key, Type type, StringValues values)
    {
        if (values.Count == 0 || _problem.Errors.Count >= MostErrors)
        {
            return;
        }

        if (!TextValues.IsParsed(type))
        {
            foreach (var item in values)
            {
                Check(key, TypeGraph.ItemType(type)!, item);
            }
        }
        else if (!_problem.Errors.ContainsKey(key) && TextValues.Explain(type, values.ToString()) is { } reason)
        {
            Add(key, reason);
        }
    }

    public async Task WriteAsync(HttpContext context)
    {
        context.Response.StatusCode = StatusCodes.Status400BadRequest;
        var service = context.RequestServices.GetService<IProblemDetailsService>();
        if (service is null || !await service.TryWriteAsync(new() { HttpContext = context, ProblemDetails = _problem }))
        {
            await context.Response.WriteAsJsonAsync(
                _problem, Json.Default.HttpValidationProblemDetails, "application/problem+json");
        }
    }

    // An app without reflection or AddProblemDetails() has no metadata for a problem.
    [JsonSerializable(typeof(HttpValidationProblemDetails))]
    private sealed partial class Json : JsonSerializerContext;
}
