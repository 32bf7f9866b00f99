using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.CompilerServices;

namespace Venum.Json.Contracts;

/// <summary>Finds the converter that a user has given one of Venum's types, by an attribute or in the options.</summary>
internal static class UserConverters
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

    private static JsonConverterAttribute? Attribute(Type type) => type.GetCustomAttribute<JsonConverterAttribute>(inherit: false);
}
