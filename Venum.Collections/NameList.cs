using System.Buffers;
using Venum.Shapes;

namespace Venum.Collections;

/// <summary>The text form of a set: names between commas, quoted as in CSV where they would not read back otherwise.</summary>
internal static class NameList
{
    public static string Escape(string name) => name.AsSpan().ContainsAny(',', '"') || name.AsSpan().Trim().Length < name.Length
        ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : name;

    /// <summary>The distance to the first comma outside quotes, or to the end.</summary>
    public static int ItemLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        for (var isQuoted = false; length < text.Length && (isQuoted || text[length] != ','); length++)
        {
            isQuoted ^= text[length] == '"';
        }

        return length;
    }

    public static int Find(VenumShape venum, ReadOnlySpan<char> item)
    {
        if (item.Trim() is not ['"', .. var quoted, '"'])
        {
            return venum.Search(item.Trim());
        }

        var buffer = ArrayPool<char>.Shared.Rent(quoted.Length);
        var length = 0;
        for (var i = 0; i < quoted.Length; i += quoted[i..].StartsWith("\"\"") ? 2 : 1)
        {
            buffer[length++] = quoted[i];
        }

        var index = venum.Search(buffer.AsSpan(0, length));
        ArrayPool<char>.Shared.Return(buffer);
        return index;
    }
}
