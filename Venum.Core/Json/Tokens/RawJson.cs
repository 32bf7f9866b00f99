using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Venum.Text;

namespace Venum.Json.Tokens;

/// <summary>Works on the text of a value that a reader has accepted. A <see cref="JsonDocument"/> would take many times its size.</summary>
internal static class RawJson
{
    /// <summary>The text from one bracket to the other; empty unless it lies in one piece of memory.</summary>
    public static ReadOnlySpan<byte> Between(in Utf8JsonReader start, in Utf8JsonReader end)
    {
        if (start.Position.GetObject() != end.Position.GetObject())
        {
            return default;
        }

        ref var first = ref MemoryMarshal.GetReference(start.ValueSpan);
        var distance = Unsafe.ByteOffset(ref first, ref MemoryMarshal.GetReference(end.ValueSpan));
        return distance == end.TokenStartIndex - start.TokenStartIndex
            ? MemoryMarshal.CreateReadOnlySpan(ref first, (int)distance + 1)
            : default;
    }

    /// <summary>Copies the reader's value as standard JSON, and leaves the reader at its last token.</summary>
    public static byte[] Take(ref Utf8JsonReader reader)
    {
        var end = reader;
        var isComposite = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
        if (isComposite && end.TrySkip() && Between(reader, end) is { IsEmpty: false } text)
        {
            reader = end;
            var options = reader.CurrentState.Options;
            var isStandard = options is { AllowTrailingCommas: false, CommentHandling: JsonCommentHandling.Disallow };
            return isStandard ? text.ToArray() : Standard(text.ToArray());
        }

        using var document = JsonDocument.ParseValue(ref reader);
        return Of(document.RootElement);
    }

    public static byte[] Of(JsonElement json) => Standard(Encoding.UTF8.GetBytes(json.GetRawText()));

    /// <summary>A reader at the first token.</summary>
    public static Utf8JsonReader Open(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = int.MaxValue });
        reader.Read();
        return reader;
    }

    public static JsonElement Parse(ReadOnlySpan<byte> json)
    {
        var reader = Open(json);
        return JsonElement.ParseValue(ref reader);
    }

    /// <summary>The name of each property of an object, and where its name and its value are in the text.</summary>
    public static List<(string Name, Range Place)> Properties(byte[] json)
    {
        List<(string, Range)> properties = [];
        var reader = Open(json);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var (name, start) = (reader.GetString()!, (int)reader.TokenStartIndex);
            reader.Skip();
            properties.Add((name, start..(int)reader.BytesConsumed));
        }

        return properties;
    }

    /// <summary>Throws the reader's <see cref="InvalidOperationException"/> for a string that is not valid Unicode.</summary>
    public static void CheckText(ReadOnlySpan<byte> json)
    {
        var isValid = Utf8.IsValid(json);
        if (isValid && json.IndexOf(@"\u"u8) < 0)
        {
            return;
        }

        var reader = Open(json);
        do
        {
            _ = JsonNames.IsText(reader.TokenType) && (!isValid || reader.ValueIsEscaped) ? reader.GetString() : null;
        }
        while (reader.Read());
    }

    public static bool IsDeeperThan(ReadOnlySpan<byte> json, int levels)
    {
        var reader = Open(json);
        while (reader.Read())
        {
            if (reader.CurrentDepth > levels)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Throws if an object at any depth has a property twice.</summary>
    public static void RefuseDuplicates(ReadOnlySpan<byte> json)
    {
        Stack<HashSet<string>> open = [];
        var reader = Open(json);
        do
        {
            switch (reader.TokenType)
            {
                case JsonTokenType.StartObject:
                    open.Push([]);
                    break;
                case JsonTokenType.EndObject:
                    open.Pop();
                    break;
                case JsonTokenType.PropertyName when !open.Peek().Add(reader.GetString()!):
                    throw new JsonException(
                        $"The unknown case has the property {Messages.Quote(reader.GetString())} twice, " +
                        "and AllowDuplicateProperties is off. Keep one.");
            }
        }
        while (reader.Read());
    }

    /// <summary>The text without comments and trailing commas, since other options or another serializer may read it next.</summary>
    private static byte[] Standard(byte[] json)
    {
        try
        {
            Open(json).Skip();
            return json;
        }
        catch (JsonException)
        {
            var lenient = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            using var document = JsonDocument.Parse(json, lenient with { MaxDepth = int.MaxValue });
            var buffer = new ArrayBufferWriter<byte>();
            using var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { MaxDepth = int.MaxValue });
            document.WriteTo(writer);
            writer.Flush();
            return buffer.WrittenSpan.ToArray();
        }
    }
}
