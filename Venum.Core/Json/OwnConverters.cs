using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Venum.Json;

/// <summary>Finds the converter that a user has given a venum, so that it applies wherever a constant is written.</summary>
internal static class OwnConverters
{
    /// <summary>Whether an attribute hands the type's JSON to something other than Venum.</summary>
    public static bool IsDeclaredOn(Type type) =>
        type.IsDefined(typeof(JsonDerivedTypeAttribute), inherit: false)
        || (Attribute(type) is { } attribute && attribute.ConverterType != typeof(VenumJsonConverter));

    /// <summary>The converter for the items of a set and the keys of a map.</summary>
    public static JsonConverter<T> ForItems<T>(JsonSerializerOptions options)
        where T : Venum<T> => Find(typeof(T), options) is { } own ? new OwnVenumConverter<T>(own, options) : new VenumConverter<T>(options);

    /// <summary>The converter for a constant's own type. One that itself serializes that type must not be led in a circle.</summary>
    public static JsonConverter<T> ForConstants<T>(JsonSerializerOptions options)
        where T : Venum<T>
    {
        var converter = ForItems<T>(options);
        if (converter is not OwnVenumConverter<T> { SerializesConstants: true })
        {
            return converter;
        }

        return IsDeclaredOn(typeof(T)) ? new ConstantAsObject<T>(options) : new VenumConverter<T>(options);
    }

    private static JsonConverterAttribute? Attribute(Type type) => type.GetCustomAttribute<JsonConverterAttribute>(inherit: false);

    // The options' own list of contracts may lack the venum: a source-generated context does not look inside a set.
    private static JsonConverter? Find(Type venum, JsonSerializerOptions options)
    {
        var converter = options.Converters.FirstOrDefault(candidate => candidate.CanConvert(venum)) ?? Attribute(venum) switch
        {
            { ConverterType: { } type } => (JsonConverter?)Activator.CreateInstance(type),
            var attribute => attribute?.CreateConverter(venum),
        };
        converter = converter is JsonConverterFactory factory ? factory.CreateConverter(venum, options) : converter;
        return converter is IOwnReader ? null : converter;
    }
}
