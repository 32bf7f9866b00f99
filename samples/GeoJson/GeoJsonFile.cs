using System.Text;
using System.Text.Json;

namespace GeoJson;

/// <summary>Reads and writes GeoJSON text.</summary>
internal static class GeoJsonFile
{
    private static readonly JsonSerializerOptions s_options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static GeoObject Read(byte[] bytes) =>
        JsonSerializer.Deserialize<GeoObject>(Decode(bytes), s_options) ?? throw new JsonException("The document is null. Path: $.");

    public static string Write(GeoObject document) => JsonSerializer.Serialize(document, s_options);

    // A document starts with an ASCII character, so even without a byte-order mark a zero byte gives UTF-16 away.
    private static string Decode(byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [_, 0, 0, 0, ..] =>
                new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
            _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
        };
        try
        {
            return encoding.GetString(bytes).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException error)
        {
            throw new JsonException($"Byte {error.Index} is not valid {encoding.WebName}. Save the file as UTF-8.", error);
        }
    }
}
