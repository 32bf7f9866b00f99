using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Copies a reader's current value into a tree whose tokens keep their <see cref="Literal"/> and <see cref="Line"/>.</summary>
internal static class TreeBuilder
{
    public static JToken Take(JsonReader reader)
    {
        // The serializer may call a converter at a comment before the value.
        while (reader.TokenType == JsonToken.Comment)
        {
            Advance(reader);
        }

        using var tree = new JTokenWriter();
        CopyValue(reader, tree);
        return tree.Token!;
    }

    private static void CopyValue(JsonReader reader, JTokenWriter tree)
    {
        Stack<JToken> open = [];
        while (true)
        {
            if (reader is { TokenType: JsonToken.PropertyName, Value: string name } && ((JObject)open.Peek()).ContainsKey(name))
            {
                throw Error(reader, $"The property {Messages.Quote(name)} occurs twice. Keep one.");
            }

            CopyToken(reader, tree);
            if (reader.TokenType is JsonToken.StartObject or JsonToken.StartArray)
            {
                open.Push(tree.CurrentToken!);
            }
            else if (reader.TokenType is JsonToken.EndObject or JsonToken.EndArray)
            {
                open.Pop();
            }

            if (open.Count == 0)
            {
                return;
            }

            Advance(reader);
        }
    }

    private static void Advance(JsonReader reader)
    {
        if (!reader.Read())
        {
            throw Error(reader, "The JSON ends in the middle of a value.");
        }
    }

    private static void CopyToken(JsonReader reader, JTokenWriter tree)
    {
        switch (reader.TokenType)
        {
            case JsonToken.Comment:
                break;
            case JsonToken.Undefined:
                tree.WriteNull();
                break;
            case JsonToken.StartConstructor:
                throw Error(reader, "A JavaScript constructor is no JSON. Write its value as a string.");
            case JsonToken.Raw:
                CopyRaw((string?)reader.Value ?? "null", tree);
                break;
            default:
                Target.WriteToken(tree, reader);
                if (reader.TokenType is not (JsonToken.EndObject or JsonToken.EndArray) && Line.Of(reader) is { } line)
                {
                    tree.CurrentToken!.AddAnnotation(line);
                }

                if (Literal.Behind(reader) is { } literal)
                {
                    tree.CurrentToken!.AddAnnotation(literal);
                }

                break;
        }
    }

    private static void CopyRaw(string json, JTokenWriter tree)
    {
        using var raw = new JsonTextReader(new StringReader(json)) { MaxDepth = null };
        raw.Read();
        CopyValue(raw, tree);
    }

    private static JsonSerializationException Error(JsonReader reader, string message) =>
        Places.Error(message, reader.Path, Line.Of(reader), cause: null);
}
