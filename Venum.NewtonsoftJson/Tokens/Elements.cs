using System.Globalization;
using System.Text.Json;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Venum.NewtonsoftJson;

/// <summary>Converts between this serializer's tokens and the element of an <see cref="UnknownCase"/>, digit for digit.</summary>
internal static class Elements
{
    // What System.Text.Json's writer allows.
    private static readonly JsonDocumentOptions s_options = new() { MaxDepth = 1000 };

    public static JsonElement From(Source source)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var writer = new JsonTextWriter(text);
        using var reader = new TreeReader(source);
        while (reader.Read())
        {
            if (reader.CurrentToken!.Annotation<Literal>() is not { } literal)
            {
                writer.WriteToken(reader.TokenType, reader.Value);
            }
            else if (literal.Text is { } date)
            {
                writer.WriteValue(date);
            }
            else
            {
                writer.WriteRawValue(literal.Json);
            }
        }

        try
        {
            using var document = JsonDocument.Parse(text.ToString(), s_options);
            return document.RootElement.Clone();
        }
        catch (System.Text.Json.JsonException error)
        {
            throw source.Error($"The unknown case cannot be kept: {error.Message}", error);
        }
    }

    public static JToken ToToken(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => ToObject(element),
        JsonValueKind.Array => new JArray(element.EnumerateArray().Select(ToToken)),
        JsonValueKind.String => new JValue(element.GetString()),
        JsonValueKind.Number when IsPlainInteger(element, out var integer) => new JValue(integer),
        JsonValueKind.Number => new JRaw(element.GetRawText()),
        JsonValueKind.True or JsonValueKind.False => new JValue(element.GetBoolean()),
        _ => JValue.CreateNull(),
    };

    private static bool IsPlainInteger(JsonElement number, out long integer) =>
        number.TryGetInt64(out integer) && number.GetRawText() != "-0";

    private static JObject ToObject(JsonElement element)
    {
        JObject properties = [];
        foreach (var property in element.EnumerateObject())
        {
            properties[property.Name] = ToToken(property.Value);
        }

        return properties;
    }
}
