using System.Text.Json;

namespace Venum.Json;

/// <summary>The tags that were passed while looking ahead for another. Without them, nested unions whose tags come last would be scanned once for each level.</summary>
/// <remarks>
/// A hint is keyed by its object's position, and the serializer sometimes reads with a reader that counts from elsewhere. So a hint may be wrong:
/// the case then fails to find its own tag, and the outermost converter reads again without hints.
/// </remarks>
internal sealed class TagHints
{
    // A tag nearer than this to the start of its object is cheaper to find again than to remember.
    private const int BytesWorthRemembering = 128;

    private readonly Dictionary<(long Position, int Depth), string> _tags = [];
    private readonly Stack<long> _objectStarts = [];

    public bool WasUsed { get; private set; }

    /// <summary>The tag of the object at whose start the reader stands, if it was seen.</summary>
    public string? Take(ref Utf8JsonReader reader)
    {
        WasUsed |= _tags.Remove((reader.BytesConsumed, reader.CurrentDepth), out var tag);
        return tag;
    }

    /// <summary>Skips an object or an array, and remembers the tags inside it.</summary>
    public void Skip(ref Utf8JsonReader reader, byte[] tagName)
    {
        var depth = reader.CurrentDepth;
        _objectStarts.Clear();
        do
        {
            switch (reader.TokenType)
            {
                case JsonTokenType.StartObject:
                    _objectStarts.Push(reader.BytesConsumed);
                    break;
                case JsonTokenType.EndObject:
                    _objectStarts.Pop();
                    break;
                case JsonTokenType.PropertyName when reader.BytesConsumed - _objectStarts.Peek() > BytesWorthRemembering && reader.ValueTextEquals(tagName):
                    var value = reader;
                    if (value.Read() && value.TokenType == JsonTokenType.String)
                    {
                        _tags.TryAdd((_objectStarts.Peek(), reader.CurrentDepth - 1), JsonNames.Excerpt(ref value));
                    }

                    break;
            }
        }
        while (reader.Read() && reader.CurrentDepth > depth);
    }
}
