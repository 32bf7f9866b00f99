using System.Text.Json;
using MessagePack;

namespace Venum.MessagePack;

/// <summary>Stores an unknown case that was read from JSON as its tag and the text of that JSON.</summary>
internal sealed class UnknownCaseCodec : Codec
{
    // What System.Text.Json's writer allows.
    private static readonly JsonDocumentOptions s_options = new() { MaxDepth = 1000 };

    public override object Read(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        if (reader.ReadArrayHeader() != 2 || reader.ReadString() is not { } tag || reader.ReadString() is not { } json)
        {
            throw new MessagePackSerializationException($"An {nameof(UnknownCase)} is an array of two strings, its tag and its JSON.");
        }

        using var document = JsonDocument.Parse(json, s_options);
        return new UnknownCase(tag, document.RootElement);
    }

    public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options)
    {
        var original = (UnknownCase)value!;
        Names.WriteTag(ref writer, original.Tag);
        writer.Write(original.Json.GetRawText());
    }
}
