using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace Venum.AspNetCore;

/// <summary>A venum, a set or an array of them in a route, a query or a header.</summary>
internal sealed class TextInput(Type type, string key, Func<HttpRequest, string, StringValues> read) : RequestInput
{
    public override ValueTask ExplainAsync(HttpContext context, BindingErrors errors)
    {
        errors.Check(key, type, read(context.Request, key));
        return default;
    }
}
