using System.Text.Json;
using Venum.Json.Shared;

namespace Venum.Json.Values;

/// <summary>Stores an unknown case by itself, away from its union: as an object of its tag and its JSON.</summary>
internal sealed class UnknownCaseConverter : CompositeConverter<UnknownCase>
{
    private const string Tag = nameof(UnknownCase.Tag);
    private const string Json = nameof(UnknownCase.Json);

    [ThreadStatic]
    private static UnknownCase? t_heldAside;

    /// <summary>The JSON that stands for the unknown case that is held aside.</summary>
    public static ReadOnlySpan<byte> StandIn => "0"u8;

    /// <summary>
    /// Reads or writes the other properties of a fallback, and spares its unknown case from being parsed.
    /// Reading must meet the stand-in first: the serializer has no other means to pass an object to a constructor.
    /// </summary>
    public static T HoldAside<T>(UnknownCase original, Func<T> convert)
    {
        var outer = t_heldAside;
        t_heldAside = original;
        try
        {
            return convert();
        }
        finally
        {
            t_heldAside = outer;
        }
    }

    protected override UnknownCase ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        if (t_heldAside is { } original && reader.TokenType == JsonTokenType.Number)
        {
            t_heldAside = null;
            return original;
        }

        var whole = JsonElement.ParseValue(ref reader);
        return whole.ValueKind == JsonValueKind.Object
            && whole.TryGetProperty(Tag, out var tag) && tag.ValueKind == JsonValueKind.String
            && whole.TryGetProperty(Json, out var json)
            ? new UnknownCase(tag.GetString()!, json)
            : throw new JsonException(ValueMessages.NotAnUnknownCase);
    }

    protected override void WriteValue(Utf8JsonWriter writer, UnknownCase value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteString(Tag, value.Tag);
        writer.WritePropertyName(Json);
        if (ReferenceEquals(value, t_heldAside))
        {
            writer.WriteRawValue(value.Utf8Json, skipInputValidation: true);
        }
        else
        {
            value.Json.WriteTo(writer);
        }

        writer.WriteEndObject();
    }
}
