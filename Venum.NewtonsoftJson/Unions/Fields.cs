using Newtonsoft.Json.Serialization;

namespace Venum.NewtonsoftJson;

/// <summary>Reads and writes the value of one property by itself, with the converter that it may have.</summary>
internal static class Fields
{
    public static object? Read(Source source, JsonProperty property)
    {
        if (property.Converter is not { CanRead: true } converter)
        {
            return source.Read(property.PropertyType!);
        }

        using var reader = new TreeReader(source);
        reader.Read();
        return converter.ReadJson(reader, property.PropertyType!, existingValue: null, source.Serializer);
    }

    public static void Write(Target target, JsonProperty property, object? value)
    {
        if (value is not null && property.Converter is { CanWrite: true } converter)
        {
            converter.WriteJson(target.Writer, value, target.Serializer);
        }
        else
        {
            target.Write(value, property.PropertyType!);
        }
    }
}
