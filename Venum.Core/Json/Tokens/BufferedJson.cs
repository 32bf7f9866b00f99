using System.Buffers;
using System.Text.Json;
using Venum.Json.Errors;

namespace Venum.Json.Tokens;

/// <summary>JSON that is written to memory, to be looked at before it goes anywhere.</summary>
internal readonly struct BufferedJson
{
    private readonly ArrayBufferWriter<byte> _buffer = new();
    private readonly JsonSerializerOptions _options;

    public BufferedJson(JsonSerializerOptions options, Action<Utf8JsonWriter> write)
    {
        _options = options;
        using var writer = new Utf8JsonWriter(_buffer, new JsonWriterOptions { Encoder = options.Encoder, MaxDepth = int.MaxValue });
        write(writer);
    }

    public ReadOnlySpan<byte> Bytes => _buffer.WrittenSpan;

    /// <summary>A reader at the first token.</summary>
    public Utf8JsonReader Read()
    {
        var reader = new Utf8JsonReader(Bytes, new JsonReaderOptions { MaxDepth = MaxDepth.Of(_options) });
        reader.Read();
        return reader;
    }

    public JsonElement Parse()
    {
        var reader = Read();
        return JsonElement.ParseValue(ref reader);
    }

    // Token by token, so that the writer's indentation and its limit on depth apply.
    public void CopyTo(Utf8JsonWriter writer)
    {
        var room = Math.Max(1, MaxDepth.Of(_options) - writer.CurrentDepth);
        try
        {
            using var document = JsonDocument.Parse(_buffer.WrittenMemory, new JsonDocumentOptions { MaxDepth = room });
            document.WriteTo(writer);
        }
        catch (JsonException error)
        {
            throw new TooDeepException(error);
        }
    }
}
