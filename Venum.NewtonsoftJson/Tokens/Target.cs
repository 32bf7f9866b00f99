using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Venum.NewtonsoftJson;

/// <summary>Where a value is written.</summary>
internal readonly record struct Target(JsonWriter Writer, JsonSerializer Serializer)
{
    public void Write(object? value, Type declared) => Serializer.Serialize(Writer, value, declared);

    /// <summary>Writes a value that is checked or changed before it goes out. Inside another such value, it is not copied.</summary>
    public void WriteRevised(Action<Target> write, Action<JToken> revise)
    {
        var draft = Writer as DraftWriter ?? new DraftWriter(Writer);
        write(this with { Writer = draft });
        revise(draft.CurrentToken!);
        if (draft != Writer)
        {
            Copy(draft.Token!);
        }
    }

    /// <summary>The JSON of a value, which does not go out.</summary>
    public JToken Draft(Action<Target> write)
    {
        using var draft = new DraftWriter(Writer);
        write(this with { Writer = draft });
        return draft.Token!;
    }

    /// <summary>Unlike the token's own method, this takes no stack.</summary>
    public void Copy(JToken token)
    {
        using var reader = new JTokenReader(token) { MaxDepth = null };
        Writer.WriteToken(reader);
    }

    /// <summary>What a reader would make of a draft.</summary>
    public Source ReadBack(JToken draft)
    {
        using var reader = new JTokenReader(draft) { MaxDepth = null };
        reader.Read();
        return Source.Take(reader, Serializer);
    }

    private sealed class DraftWriter : JTokenWriter
    {
        public DraftWriter(JsonWriter final) => (Culture, DateTimeZoneHandling) = (final.Culture, final.DateTimeZoneHandling);
    }
}
