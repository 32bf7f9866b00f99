using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;
using MessagePack;

namespace Venum.MessagePack;

/// <summary>Keeps the bytes of an unknown case in an <see cref="UnknownCase"/>, which holds JSON.</summary>
/// <remarks>That JSON is an array and has a tag. No union reads such a thing from JSON, or writes it as JSON.</remarks>
internal static class RawCase
{
    private const string Marker = "MessagePack";

    public static UnknownCase Keep(string name, MessagePackReader ahead)
    {
        if (name.Length == 0)
        {
            throw new MessagePackSerializationException("The name of a case cannot be empty.");
        }

        using var json = JsonDocument.Parse(new JsonArray(Marker, Convert.ToBase64String(ahead.ReadRaw().ToArray())).ToJsonString());
        return new UnknownCase(name, json.RootElement);
    }

    /// <summary>The bytes of the content; null for a case that was read from JSON.</summary>
    public static byte[]? ContentOf(UnknownCase original)
    {
        var json = original.Json;
        var isRaw = original.Tag.Length > 0 && json.ValueKind == JsonValueKind.Array && json.GetArrayLength() == 2;
        return isRaw && json[0].ValueKind == JsonValueKind.String && json[0].ValueEquals(Marker) ? json[1].GetBytesFromBase64() : null;
    }
}
