using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Venum.NewtonsoftJson;

/// <summary>Where a value is written.</summary>
internal readonly record struct Target(JsonWriter Writer, JsonSerializer Serializer)
{
    /// <summary>The writer's own method converts every integer to a <c>long</c>.</summary>
    public static void WriteToken(JsonWriter writer, JsonReader reader)
    {
        if (reader.Value is ulong large)
        {
            writer.WriteValue(large);
        }
        else
        {
            writer.WriteToken(reader.TokenType, reader.Value);
        }
    }

    public void Write(object? value, Type declared) => Serializer.Serialize(Writer, value, declared);

    /// <summary>Writes a value that is checked or changed before it goes out. Inside another such value, it is not copied.</summary>
    public void WriteRevised(Action<Target> write, Action<JToken> revise)
    {
        var tree = Writer as TreeWriter ?? new TreeWriter(Writer);
        write(this with { Writer = tree });
        revise(tree.CurrentToken!);
        if (tree != Writer)
        {
            Copy(tree.Token!);
        }
    }

    /// <summary>The JSON of a value, which does not go out.</summary>
    public JToken ToTree(Action<Target> write, bool isForComparing = false)
    {
        using var tree = new TreeWriter(Writer) { IsForComparing = isForComparing };
        write(this with { Writer = tree });
        return tree.Token!;
    }

    /// <summary>Unlike the token's own method, this takes no stack.</summary>
    public void Copy(JToken token)
    {
        using var reader = new JTokenReader(token) { MaxDepth = null };
        while (reader.Read())
        {
            WriteToken(Writer, reader);
        }
    }

    /// <summary>What a reader would make of a tree.</summary>
    public Source ReadBack(JToken tree)
    {
        using var reader = new JTokenReader(tree) { MaxDepth = null };
        reader.Read();
        return Source.Take(reader, Serializer);
    }

    /// <summary>What the serializer's reader makes of a text, in which it may take strings for dates.</summary>
    public Source ReadBack(string json)
    {
        using var reader = new JsonTextReader(new StringReader(json))
        {
            MaxDepth = null,
            Culture = Serializer.Culture,
            DateFormatString = Serializer.DateFormatString,
            DateParseHandling = Serializer.DateParseHandling,
            DateTimeZoneHandling = Serializer.DateTimeZoneHandling,
            FloatParseHandling = Serializer.FloatParseHandling,
        };
        reader.Read();
        return Source.Take(reader, Serializer);
    }
}
