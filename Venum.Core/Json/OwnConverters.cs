using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.CompilerServices;

namespace Venum.Json;

/// <summary>Finds the converter that a user has given a venum, so that it applies wherever a constant is written.</summary>
internal static class OwnConverters
{
    /// <summary>Whether an attribute hands the type's JSON to something other than Venum.</summary>
    public static bool IsDeclaredOn(Type type) =>
        type.IsDefined(typeof(JsonDerivedTypeAttribute), inherit: false)
        || (Attribute(type) is { } attribute && attribute.ConverterType != typeof(VenumJsonConverter));

    /// <summary>The converter that the user's attribute gives the type, if any.</summary>
    public static JsonConverter? Declared(Type type, JsonSerializerOptions options)
    {
        var converter = Attribute(type)?.Create(type);
        return converter is VenumJsonConverter or CaseJsonConverter ? null : Expand(converter, type, options);
    }

    public static JsonConverter? Create(this JsonConverterAttribute attribute, Type type) =>
        attribute.ConverterType is { } declared ? (JsonConverter?)Activator.CreateInstance(declared) : attribute.CreateConverter(type);

    /// <summary>The converter that the user's options or attribute give the type, if any.</summary>
    /// <remarks>The options' own list of contracts may lack the type: a source-generated context does not look inside a set.</remarks>
    public static JsonConverter? Chosen(Type type, JsonSerializerOptions options)
    {
        var listed = options.Converters.FirstOrDefault(candidate => candidate.CanConvert(type));
        return listed is null or VenumJsonConverter ? Declared(type, options) : Expand(listed, type, options);
    }

    public static JsonConverter? Expand(JsonConverter? converter, Type type, JsonSerializerOptions options) =>
        converter is JsonConverterFactory factory ? factory.CreateConverter(type, options) : converter;

    /// <summary>The converter for the items of a set and the keys of a map.</summary>
    public static JsonConverter<T> ForItems<T>(JsonSerializerOptions options)
        where T : Venum<T> => Own<T>(options) is { WritesOthersName: false } own ? own : VenumConverter<T>.For(options);

    /// <summary>The converter for a constant's own type. One that itself serializes that type must not be led in a circle.</summary>
    public static JsonConverter<T> ForConstants<T>(JsonSerializerOptions options)
        where T : Venum<T>
    {
        var own = Own<T>(options);
        if (own is { SerializesConstants: false })
        {
            return own;
        }

        return own is not null && IsDeclaredOn(typeof(T)) ? new ConstantAsObject<T>(options) : VenumConverter<T>.For(options);
    }

    private static JsonConverterAttribute? Attribute(Type type) => type.GetCustomAttribute<JsonConverterAttribute>(inherit: false);

    private static OwnVenumConverter<T>? Own<T>(JsonSerializerOptions options)
        where T : Venum<T> =>
            Chosen(typeof(T), options) is { } converter and not IOwnReader ? new OwnVenumConverter<T>(converter, options) : null;
}
