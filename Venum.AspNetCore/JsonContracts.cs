using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Unions;

namespace Venum.AspNetCore;

/// <summary>Finds out how the application's options write Venum's types.</summary>
internal static class JsonContracts
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> s_withoutVenum = [];

    /// <summary>The contract of a union's case as an object, which Venum's converter hides where it is in the options.</summary>
    public static JsonTypeInfo OfCase(Type type, JsonSerializerOptions options) => s_withoutVenum.GetValue(options, WithoutVenum).GetTypeInfo(type);

    public static bool IsUntagged(Type variant, JsonSerializerOptions options) =>
        options.Converters.FirstOrDefault(converter => converter.CanConvert(variant)) is { } chosen
            ? chosen is UntaggedVariantJsonConverter
            : NamesUntagged(variant);

    public static bool IsUntagged(JsonPropertyInfo property) => property.CustomConverter is UntaggedVariantJsonConverter || NamesUntagged(property.AttributeProvider);

    private static bool NamesUntagged(ICustomAttributeProvider? member) =>
        member?.GetCustomAttributes(typeof(JsonConverterAttribute), inherit: false) is [JsonConverterAttribute attribute]
        && attribute.ConverterType == typeof(UntaggedVariantJsonConverter);

    private static JsonSerializerOptions WithoutVenum(JsonSerializerOptions options)
    {
        var copy = new JsonSerializerOptions(options);
        copy.Converters.OfType<VenumJsonConverter>().ToList().ForEach(converter => copy.Converters.Remove(converter));
        copy.MakeReadOnly();
        return copy;
    }
}
