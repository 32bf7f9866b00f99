using System.Collections;
using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using Newtonsoft.Json;
using Venum.Shapes;
using Venum.Text;
using Venum.Unions;

namespace Venum.NewtonsoftJson;

/// <summary>
/// Refuses to write a dictionary whose keys would be read back as others. The serializer writes a key's text, such as <c>Ok(1)</c>,
/// and reads it through any conversion from <c>string</c>, without asking a converter.
/// </summary>
internal static class MisreadKeys
{
    private static readonly ConditionalWeakTable<Type, Type?> s_misreadKeys = [];

    public static bool AreIn(Type dictionary) => MisreadKeyOf(dictionary) is not null;

    public static void Write(JsonWriter writer, IEnumerable dictionary)
    {
        if (dictionary.Cast<object>().Any())
        {
            throw new JsonSerializationException(
                $"The keys of the type {TypeNames.Of(MisreadKeyOf(dictionary.GetType())!)} would be read back as other values. " +
                "Write the dictionary as a list of its pairs, or give it keys of another type.");
        }

        writer.WriteStartObject();
        writer.WriteEndObject();
    }

    /// <summary>Reads as the serializer would, since a key that another program wrote may well be right.</summary>
    public static object? Read(JsonReader reader, Type type, object? existing, JsonSerializer serializer)
    {
        if (reader.TokenType != JsonToken.StartObject || existing is not IDictionary { IsReadOnly: false })
        {
            return ShapeConverter.AsObject(type, () => serializer.Deserialize(reader, type));
        }

        serializer.Populate(reader, existing);
        return existing;
    }

    private static Type? MisreadKeyOf(Type type) => s_misreadKeys.GetValue(type, static found => found.GetInterfaces()
        .Where(IsDictionary)
        .Select(dictionary => dictionary.GenericTypeArguments[0])
        .FirstOrDefault(key => PrintsItsCase(key) && TakesText(key)));

    private static bool IsDictionary(Type type) => type.IsGenericType
        && type.GetGenericTypeDefinition() is var open && (open == typeof(IDictionary<,>) || open == typeof(IReadOnlyDictionary<,>));

    private static bool PrintsItsCase(Type key) => TypeShape.Of(key) switch
    {
        OptionalShape => true,
        UnionShape union => !key.IsDefined(typeof(TypeConverterAttribute)) && union.Cases.Any(PrintsAsRecord),
        _ => key.IsGenericType && key.GetGenericTypeDefinition() == typeof(Result<,>),
    };

    private static bool PrintsAsRecord(CaseShape member) => member.Group?.Cases.Any(PrintsAsRecord)
        ?? member.Type.GetMethod(nameof(ToString), [])!.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    private static bool TakesText(Type key) => key.GetMethods(BindingFlags.Public | BindingFlags.Static)
        .Any(method => method.Name == "op_Implicit" && method.GetParameters()[0].ParameterType.IsAssignableFrom(typeof(string)));
}
