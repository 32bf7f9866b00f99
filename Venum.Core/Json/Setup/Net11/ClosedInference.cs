using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Text;

namespace Venum.Json.Setup;

/// <summary>Explains why the serializer cannot add discriminators of its own to a type that is declared <c>closed</c>.</summary>
/// <remarks>The generator cannot add the attribute that opts out, since a source-generated context then fails on the type.</remarks>
internal static class ClosedInference
{
    public static void Check(Type type, JsonSerializerOptions options)
    {
        if (options.InferClosedTypePolymorphism && IsClosed(type) && !IsDecidedByUser(type, options))
        {
            throw new NotSupportedException(
                $"InferClosedTypePolymorphism cannot apply to {TypeNames.Of(type)}, since Venum writes its tags. " +
                "Remove 'closed', which Venum does not need, or add [JsonPolymorphic(InferClosedTypePolymorphism = false)] to the type.");
        }
    }

    private static bool IsClosed(Type type) =>
        type.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == "System.Runtime.CompilerServices.IsClosedTypeAttribute");

    // A context infers nothing for a type that has a converter, and a modifier may take back what reflection has inferred.
    private static bool IsDecidedByUser(Type type, JsonSerializerOptions options) =>
        type.IsDefined(typeof(JsonPolymorphicAttribute), inherit: false)
        || !ObjectOnlyAttributes.IsReflected(type, options)
        || options.TypeInfoResolverChain.OfType<DefaultJsonTypeInfoResolver>().Any(resolver => resolver.Modifiers.Count > 0);
}
