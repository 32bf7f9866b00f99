using System.Collections.Concurrent;
using Newtonsoft.Json;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Refuses to read a C# 15 union. The serializer would find no way to set its value, and leave it empty without a word.</summary>
internal static class NativeUnions
{
    private const string UnionAttribute = "System.Runtime.CompilerServices.UnionAttribute";

    // The serializer asks for every value that it meets.
    private static readonly ConcurrentDictionary<Type, bool> s_isUnreadable = [];

    public static bool IsUnreadable(Type type) => type is { IsValueType: true, IsPrimitive: false } && s_isUnreadable.GetOrAdd(
        type, static type => type.CustomAttributes.Any(found => found.AttributeType.FullName == UnionAttribute) && !CanBeFilled(type));

    public static JsonSerializationException Refusal(Source source, Type union) => source.Error(
        $"Newtonsoft.Json cannot read the C# 15 union {TypeNames.Of(union)}, and would lose its value. " +
        "Use a Variant, or give the union a [JsonConverter].");

    /// <summary>Writes the union as the serializer does without the adapter.</summary>
    public static void Write(Target target, object union) => ShapeConverter.AsObject(union.GetType(), () =>
    {
        target.Write(union, union.GetType());
        return union;
    });

    private static bool CanBeFilled(Type union) =>
        union.GetProperties().Any(property => property.CanWrite)
        || union.GetFields().Any(field => !field.IsStatic)
        || union.GetConstructors().Any(constructor => constructor.IsDefined(typeof(JsonConstructorAttribute), inherit: false));
}
