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

    /// <param name="unknown">The name that is unknown.</param>
    /// <param name="first">The name before the content, which is another where the unknown one is that of a case in a group.</param>
    /// <param name="ahead">A reader at the content.</param>
    public static UnknownCase Keep(string unknown, string first, MessagePackReader ahead)
    {
        if (unknown.Length == 0)
        {
            throw new MessagePackSerializationException("The name of a case cannot be empty.");
        }

        var content = Convert.ToBase64String(ahead.ReadRaw().ToArray());
        var parts = first == unknown ? new JsonArray(Marker, content) : new JsonArray(Marker, content, first);
        using var json = JsonDocument.Parse(parts.ToJsonString());
        return new UnknownCase(unknown, json.RootElement);
    }

    /// <summary>The first name and the bytes of the content; null for a case that was read from JSON.</summary>
    public static (string Name, byte[] Content)? Open(UnknownCase original)
    {
        var json = original.Json;
        var isRaw = original.Tag.Length > 0 && json.ValueKind == JsonValueKind.Array && json.GetArrayLength() is 2 or 3;
        return isRaw && json[0].ValueKind == JsonValueKind.String && json[0].ValueEquals(Marker)
            ? (json.GetArrayLength() == 3 ? json[2].GetString()! : original.Tag, json[1].GetBytesFromBase64())
            : null;
    }
}
