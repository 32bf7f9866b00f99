using System.Text.Json;
using Venum.Json.Shared;

namespace Venum.Json.Values;

/// <summary>Stores an unknown case by itself, away from its union: as an object of its tag and its JSON.</summary>
internal sealed class UnknownCaseConverter : CompositeConverter<UnknownCase>
{
    private const string Tag = nameof(UnknownCase.Tag);
    private const string Json = nameof(UnknownCase.Json);

    protected override UnknownCase ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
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
        value.Json.WriteTo(writer);
        writer.WriteEndObject();
    }
}
