using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Primitives;

namespace Venum.AspNetCore;

/// <summary>A venum, a set or an array of them in a route, a query or a header.</summary>
internal sealed class TextInput(IParameterBindingMetadata binding, string? name, Func<HttpRequest, string, StringValues> read)
    : RequestInput
{
    public override ValueTask ExplainAsync(HttpContext context, BindingErrors errors)
    {
        var (type, key) = (binding.ParameterInfo.ParameterType, name ?? binding.Name);
        var values = read(context.Request, key);
        if (values.Count == 0 && !binding.IsOptional && !type.IsArray)
        {
            errors.Add(key, $"The {key} field is required.");
        }

        errors.Check(key, type, values);
        return default;
    }
}
