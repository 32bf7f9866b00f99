global using IValidatableParameterInfo = Microsoft.Extensions.Validation.IValidatableInfo;
global using IValidatableTypeInfo = Microsoft.Extensions.Validation.IValidatableInfo;
using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>What is particular to ASP.NET Core 10, which has one interface for all that can be validated.</summary>
internal static class AspNetVersion
{
    public const int Major = 10;

    /// <summary>The same settings, without the resolvers.</summary>
    public static ValidationOptions Copy(ValidationOptions options) => new() { MaxDepth = options.MaxDepth };
}
