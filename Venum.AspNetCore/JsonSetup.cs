using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Venum.AspNetCore;

/// <summary>Gives JSON options the converter that a source-generated context needs, and on .NET 11 the classifier.</summary>
internal static class JsonSetup
{
    // With reflection alone the attributes do, and the framework can then describe a case's properties as it does any other's.
    public static void Complete(JsonSerializerOptions options)
    {
        if (!options.TypeInfoResolverChain.All(NeedsNoConverter) && !options.Converters.OfType<VenumJsonConverter>().Any())
        {
            // The first converter that takes a type gets it, so the app's own ones go before.
            options.Converters.Add(new VenumJsonConverter());
        }
#if NET11_0_OR_GREATER

        options.TypeClassifiers.Add(new VenumJsonClassifier());
#endif
    }

    private static bool NeedsNoConverter(IJsonTypeInfoResolver resolver) =>
        resolver.GetType() == typeof(DefaultJsonTypeInfoResolver)
        || resolver.GetType().Assembly.FullName?.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal) == true;
}
