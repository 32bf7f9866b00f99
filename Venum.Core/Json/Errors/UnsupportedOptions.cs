using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Errors;

/// <summary>Refuses what the serializer cannot do through a converter, before it does something else.</summary>
internal static class UnsupportedOptions
{
    public static void CheckUnion(UnionShape union, JsonSerializerOptions options)
    {
        var name = TypeNames.Of(union.Type);
        if (options.ReferenceHandler is { } handler && handler != ReferenceHandler.IgnoreCycles)
        {
            throw new NotSupportedException(
                $"The union {name} cannot preserve references in JSON. Use options without that ReferenceHandler.");
        }
    }

    // Each value inside a converter would number its objects from 1 again.
    public static void CheckPayload(Type holder, Type payload, JsonSerializerOptions options)
    {
        if (payload.GetElementType() is { IsSealed: true } element)
        {
            // An array itself gets no number.
            CheckPayload(holder, element, options);
        }
        else if (options.ReferenceHandler == ReferenceHandler.Preserve
            && options.TryGetTypeInfo(payload, out var contract)
            && contract.Kind != JsonTypeInfoKind.None)
        {
            throw new NotSupportedException(
                $"{TypeNames.Of(holder)} cannot preserve references to what it holds. " +
                $"Use options without that ReferenceHandler, or a plain {TypeNames.Of(payload)}.");
        }
    }
}
