using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Contracts;

/// <summary>The attributes that the serializer, by reflection, refuses on a type that has a converter.</summary>
internal static class ObjectOnlyAttributes
{
    private static readonly Type[] s_all = [typeof(JsonUnmappedMemberHandlingAttribute), typeof(JsonObjectCreationHandlingAttribute)];

    public static Type? FirstOn(Type type) => Array.Find(s_all, attribute => type.IsDefined(attribute, inherit: false));

    /// <summary>By reflection, the serializer would refuse these attributes without naming the type.</summary>
    public static void RefuseOnAbstract(Type type, JsonSerializerOptions options)
    {
        var misplaced = type.IsAbstract ? FirstOn(type) : null;
        if (misplaced is not null && options.TypeInfoResolver is DefaultJsonTypeInfoResolver)
        {
            throw new InvalidOperationException(
                $"[{misplaced.Name[..^nameof(Attribute).Length]}] cannot stand on {TypeNames.Of(type)}. " +
                "Put it on each case of a union, or set it in the options.");
        }
    }

    /// <summary>The serializer's own converter, for a case that has one of them. Reflection finds its tag among its properties.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The options already use reflection.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The options already use reflection.")]
    public static JsonConverter? ConverterFor(Type type, JsonSerializerOptions options)
    {
        var isPlainCase = UnionShape.OfCase(type) is var (union, member) && union.IsPlainObject(member);
        return JsonSerializer.IsReflectionEnabledByDefault && isPlainCase && FirstOn(type) is not null && IsReflected(type, options)
            ? JsonTypeInfo.CreateJsonTypeInfo(type, new JsonSerializerOptions()).Converter
            : null;
    }

    /// <summary>Whether the contract of the type comes from reflection.</summary>
    public static bool IsReflected(Type type, JsonSerializerOptions options)
    {
        var resolvers = options.TypeInfoResolverChain;
        return resolvers.Any(resolver => resolver is DefaultJsonTypeInfoResolver) && resolvers
            .TakeWhile(resolver => resolver is not DefaultJsonTypeInfoResolver)
            .All(resolver => resolver is JsonSerializerContext context && context.GetTypeInfo(type) is null);
    }
}
