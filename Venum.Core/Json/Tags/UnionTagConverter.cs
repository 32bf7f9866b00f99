using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Json.Shared;
using Venum.Json.Tokens;

namespace Venum.Json.Tags;

/// <summary>Reads and writes a tag as a plain string or number, whatever converters the options have for those.</summary>
internal sealed class UnionTagConverter : JsonConverter<UnionTag>
{
    private const int LongestName = 4096;

    public override UnionTag Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.TokenType switch
    {
        JsonTokenType.String => new UnionTag(JsonNames.Excerpt(ref reader, LongestName)),
        JsonTokenType.Number when reader.TryGetInt32(out var number) => new UnionTag(number),
        var token => throw new JsonException(
            $"A union has one tag, which is a string or a whole number, but found {ValueMessages.Describe(token.Kind())}."),
    };

    public override void Write(Utf8JsonWriter writer, UnionTag value, JsonSerializerOptions options)
    {
        if (value.Number is { } number)
        {
            writer.WriteNumberValue(number);
        }
        else
        {
            writer.WriteStringValue(value.Name);
        }
    }
}
