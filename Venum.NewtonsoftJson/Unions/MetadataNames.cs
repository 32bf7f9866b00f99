using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Lets a case have properties with the names that the serializer reserves. For a case, it never loads a type.</summary>
internal static class MetadataNames
{
    private const string TypeName = "$type";
    private const string ReferenceId = "$id";
    private const string Reference = "$ref";

    private static readonly string[] s_all = [TypeName, ReferenceId, Reference, "$values"];

    /// <summary>Hides the case's properties of these names from the serializer, and gives back those that it takes out.</summary>
    public static List<JProperty> Disarm(JObject properties, Record record)
    {
        List<JProperty> undeclared = [];
        foreach (var property in s_all.Select(properties.Property).OfType<JProperty>().ToList())
        {
            if (record.Data.Any(declared => declared.PropertyName == property.Name))
            {
                // The serializer knows its own names only in lower case, and a property in any. A token with a parent would be copied.
                var value = property.Value;
                property.Value = JValue.CreateNull();
                property.Remove();
                properties[property.Name.ToUpperInvariant()] = value;
            }
            else if (property.Name == TypeName || record.Contract.ExtensionDataSetter is not null)
            {
                undeclared.Add(property);
                property.Remove();
            }
        }

        return undeclared;
    }

    /// <summary>Gives those properties to the case's extension data, if it has any.</summary>
    public static void Extend(object value, List<JProperty> undeclared, Record record)
    {
        var takesTokens = record.Contract.ExtensionDataValueType?.IsAssignableTo(typeof(JToken)) == true;
        foreach (var property in undeclared)
        {
            var given = !takesTokens && property.Value is JValue scalar ? scalar.Value : property.Value;
            record.Contract.ExtensionDataSetter?.Invoke(value, property.Name, given);
        }
    }

    /// <summary>Takes out what the serializer has added to a case.</summary>
    public static void RemoveFrom(JObject written, object value, Record record)
    {
        bool IsAdded(string name) => written[name] is { Type: JTokenType.String } && !HasValue(value, name, record);
        if (IsAdded(ReferenceId) || IsAdded(Reference))
        {
            throw new JsonSerializationException(
                $"{TypeNames.Of(value.GetType())} is a union's case, which has no identity. " +
                "Turn off PreserveReferencesHandling for objects.");
        }

        if (IsAdded(TypeName))
        {
            written.Remove(TypeName);
        }
    }

    // The case's own property comes later, and so replaces the serializer's.
    private static bool HasValue(object value, string name, Record record) =>
        record.Data.Any(property => property.PropertyName == name && property.ValueProvider!.GetValue(value) is not null)
        || record.Contract.ExtensionDataGetter?.Invoke(value)?.Any(entry => name.Equals(entry.Key)) == true;
}
