using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>What is particular to ASP.NET Core 11.</summary>
/// <remarks>Its generator writes the code that applies rules into each app, so the files beside this one have to apply them too.</remarks>
internal static class AspNetVersion
{
    public const int Major = 11;

    /// <summary>The same settings, without the resolvers.</summary>
    public static ValidationOptions Copy(ValidationOptions options) =>
        new() { MaxDepth = options.MaxDepth, LocalizerProvider = options.LocalizerProvider };
}
