using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Errors;
using Venum.Json.Tokens;
using Venum.Json.Values;

namespace Venum.Json.Cases;

/// <summary>Moves between the JSON of an unknown case and the shared properties of its fallback, in one pass for each level.</summary>
internal static class KeptJson
{
    // Each unknown case keeps a copy of those inside it, so the cost is the size times the depth. A writer has this limit by default.
    private const int DeepestInsideAnother = 1000;

    [ThreadStatic]
    private static bool t_isInsideAnother;

    [ThreadStatic]
    private static Utf8JsonWriter? t_comparing;

    /// <summary>Checks what was just read. The outermost unknown case is checked for all that are inside it.</summary>
    /// <param name="original">The unknown case.</param>
    /// <param name="readsOn">Whether its fallback has shared properties, which may hold further unknown cases.</param>
    /// <param name="options">The serializer's options.</param>
    public static void Check(UnknownCase original, bool readsOn, JsonSerializerOptions options)
    {
        if (!t_isInsideAnother)
        {
            RawJson.CheckText(original.Utf8Json);
#if NET10_0_OR_GREATER
            if (!options.AllowDuplicateProperties)
            {
                RawJson.RefuseDuplicates(original.Utf8Json);
            }
#endif
        }
        else if (readsOn && MaxDepth.Of(options) > DeepestInsideAnother && RawJson.IsDeeperThan(original.Utf8Json, DeepestInsideAnother))
        {
            throw new JsonException(
                $"An unknown case inside another is nested more than {DeepestInsideAnother} levels deep, whatever MaxDepth allows. " +
                "Declare its case, or flatten the document.");
        }
    }

    /// <summary>Builds a fallback from its unknown case, and from those properties of that JSON that are to be read.</summary>
    public static object ReadShared(UnknownCase original, JsonPropertyInfo holder, JsonTypeInfo contract, Func<string, bool> isRead)
    {
        var json = SharedProperties(original, holder, isRead);
        var wasInsideAnother = t_isInsideAnother;
        t_isInsideAnother = true;
        JsonException failure;
        try
        {
            return UnknownCaseConverter.HoldAside(original, () => JsonSerializer.Deserialize(json.Span, contract)!);
        }
        catch (JsonException error)
        {
            failure = error;
        }
        finally
        {
            t_isInsideAnother = wasInsideAnother;
        }

        throw LocatedJsonException.InCopy(failure);
    }

    /// <summary>The JSON of a fallback's other properties, to be compared.</summary>
    public static ReadOnlyMemory<byte> WriteShared(object fallback, UnknownCase original, JsonTypeInfo contract)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { MaxDepth = int.MaxValue });
        var outer = t_comparing;
        t_comparing = writer;
        try
        {
            return UnknownCaseConverter.HoldAside(original, () =>
            {
                JsonSerializer.Serialize(writer, fallback, contract);
                return buffer.WrittenMemory;
            });
        }
        finally
        {
            t_comparing = outer;
        }
    }

    /// <summary>Writes an unknown case as it was read. The writer's indentation and escaping apply where the JSON goes out.</summary>
    public static void Write(Utf8JsonWriter writer, UnknownCase original)
    {
        if (writer == t_comparing)
        {
            writer.WriteRawValue(original.Utf8Json, skipInputValidation: true);
        }
        else
        {
            original.Json.WriteTo(writer);
        }
    }

    private static ReadOnlyMemory<byte> SharedProperties(UnknownCase original, JsonPropertyInfo holder, Func<string, bool> isRead)
    {
        var name = JsonEncodedText.Encode(holder.Name).EncodedUtf8Bytes;
        var json = new ArrayBufferWriter<byte>(original.Utf8Json.Length + name.Length + "{\"\":0,}".Length);
        json.Write<byte>([.. "{\""u8, .. name, .. "\":"u8, .. UnknownCaseConverter.StandIn]);
        foreach (var (_, place) in RawJson.Properties(original.Utf8Json).Where(property => isRead(property.Name)))
        {
            json.Write(","u8);
            json.Write(original.Utf8Json.AsSpan(place));
        }

        json.Write("}"u8);
        return json.WrittenMemory;
    }
}
