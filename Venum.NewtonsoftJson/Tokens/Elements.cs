using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Venum.NewtonsoftJson;

/// <summary>Converts between this serializer's tokens and the element of an <see cref="UnknownCase"/>, digit for digit.</summary>
internal static class Elements
{
    // What System.Text.Json's writer allows.
    private static readonly JsonDocumentOptions s_options = new() { MaxDepth = 1000 };

    private static readonly ConditionalWeakTable<UnknownCase, string> s_texts = [];

    public static UnknownCase Keep(string tag, Source source, string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, s_options);
            var original = new UnknownCase(tag, document.RootElement);
            s_texts.Add(original, text);
            return original;
        }
        catch (System.Text.Json.JsonException error)
        {
            throw source.Error($"The unknown case cannot be kept: {error.Message}", error);
        }
    }

    /// <summary>The text that reading would give the JSON, whichever serializer has read it.</summary>
    public static string TextOf(UnknownCase original, Target target) =>
        s_texts.GetValue(original, _ => TextOf(target.ReadBack(ToToken(original.Json))));

    /// <summary>Replaces the unknown cases in a tree that are still raw text by their tokens.</summary>
    public static JToken Expand(JToken tree)
    {
        var holder = new JArray { tree };
        foreach (var raw in holder.Descendants().OfType<JRaw>().ToList())
        {
            if (raw.Value is string text && TreeWriter.UnknownCaseOf(text) is { } original)
            {
                raw.Replace(ToToken(original.Json));
            }
        }

        return holder[0];
    }

    public static string TextOf(Source source)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var writer = new JsonTextWriter(text);
        using var reader = new TreeReader(source);
        while (reader.Read())
        {
            if (reader.CurrentToken!.Annotation<Literal>() is not { } literal)
            {
                Target.WriteToken(writer, reader);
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

        return text.ToString();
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
