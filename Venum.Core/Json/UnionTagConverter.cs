using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.CompilerServices;

namespace Venum.Json;

/// <summary>Reads and writes a tag as a plain string, whatever converter the options have for strings.</summary>
internal sealed class UnionTagConverter : JsonConverter<UnionTag>
{
    private const int LongestName = 4096;

    public override UnionTag Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.String)
        {
            throw new JsonException($"A union has one tag, which is a string, but found {JsonNames.Describe(reader.TokenType)}.");
        }

        return new UnionTag(JsonNames.Excerpt(ref reader, LongestName));
    }

    public override void Write(Utf8JsonWriter writer, UnionTag value, JsonSerializerOptions options) => writer.WriteStringValue(value.Name);
}
