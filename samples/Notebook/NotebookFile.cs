using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Notebook;

/// <summary>Reads and writes the text of a notebook, indented as Jupyter does.</summary>
internal static class NotebookFile
{
    private static readonly JsonSerializerOptions s_options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowDuplicateProperties = false,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
    };

    public static Document Read(ReadOnlySpan<byte> bytes)
    {
        // Without a byte-order mark, only its zero bytes give UTF-16 away.
        if (!Utf8.IsValid(bytes) || bytes.Contains((byte)0))
        {
            throw new JsonException("A notebook is UTF-8 text, and this file is not. Save it as UTF-8.");
        }

        var mark = Encoding.UTF8.Preamble;
        return JsonSerializer.Deserialize<Document>(bytes.StartsWith(mark) ? bytes[mark.Length..] : bytes, s_options)
            ?? throw new JsonException("The document is null. Path: $.");
    }

    public static string Write(Document document) => JsonSerializer.Serialize(document, s_options) + "\n";
}
