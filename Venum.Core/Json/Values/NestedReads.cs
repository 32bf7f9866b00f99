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
        var bytes = ReadsAlike(reader, contract.Options) ? RawJson.Between(reader, end) : default;
        var value = Read(ref reader, bytes, contract);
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

    private static bool ReadsAlike(in Utf8JsonReader reader, JsonSerializerOptions options)
    {
        var settings = reader.CurrentState.Options;
        return settings.CommentHandling == options.ReadCommentHandling
            && settings.AllowTrailingCommas == options.AllowTrailingCommas
            && settings.MaxDepth <= MaxDepth.Of(options);
    }
}
