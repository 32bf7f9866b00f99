using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Errors;
using Venum.Json.Tokens;

namespace Venum.Json.Values;

/// <summary>Hands a value back to the serializer. Only its own entry points say where inside the value an error is.</summary>
internal static class NestedReads
{
    public static object? Read(ref Utf8JsonReader reader, JsonTypeInfo contract) => Read(ref reader, bytes: default, contract);

    /// <summary>Reads an object whose end is known, which spares the serializer a scan of its own.</summary>
    public static object? ReadUpTo(Utf8JsonReader end, ref Utf8JsonReader reader, JsonTypeInfo contract)
    {
        var value = Read(ref reader, BytesBetween(reader, end, contract.Options), contract);
        reader = end;
        return value;
    }

    private static object? Read(ref Utf8JsonReader reader, scoped ReadOnlySpan<byte> bytes, JsonTypeInfo contract)
    {
        var start = reader.CurrentState;
        var isComposite = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
        JsonException failure;
        try
        {
            return bytes.IsEmpty ? JsonSerializer.Deserialize(ref reader, contract) : JsonSerializer.Deserialize(bytes, contract);
        }
        catch (JsonException error)
        {
            failure = error;
        }

        throw LocatedJsonException.Inside(failure, JsonPosition.After(start), isComposite);
    }

    /// <summary>
    /// The text from one brace to the other; empty unless it lies in one piece of memory, and the options read it as the reader does.
    /// </summary>
    private static ReadOnlySpan<byte> BytesBetween(in Utf8JsonReader start, in Utf8JsonReader end, JsonSerializerOptions options)
    {
        var settings = start.CurrentState.Options;
        var readsAlike = settings.CommentHandling == options.ReadCommentHandling
            && settings.AllowTrailingCommas == options.AllowTrailingCommas
            && settings.MaxDepth <= MaxDepth.Of(options);
        if (!readsAlike || start.Position.GetObject() != end.Position.GetObject())
        {
            return default;
        }

        ref var first = ref MemoryMarshal.GetReference(start.ValueSpan);
        var distance = Unsafe.ByteOffset(ref first, ref MemoryMarshal.GetReference(end.ValueSpan));
        return distance == end.TokenStartIndex - start.TokenStartIndex
            ? MemoryMarshal.CreateReadOnlySpan(ref first, (int)distance + 1)
            : default;
    }
}
