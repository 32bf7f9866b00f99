using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Descriptions;
using Venum.Lookup;
using Venum.Text;

namespace Venum.Json;

/// <summary>Reads and writes a constant as its name.</summary>
/// <param name="venum">The venum.</param>
/// <param name="serializerOptions">The options whose encoder escapes the names.</param>
/// <param name="onlyOrdinal">The one acceptable constant, where a value is declared as a constant's own type.</param>
internal sealed class VenumConverter<T>(VenumDescription<T> venum, JsonSerializerOptions serializerOptions, int? onlyOrdinal = null) : JsonConverter<T>
    where T : Venum<T>
{
    private readonly JsonEncodedText[] _names = [.. venum.Names.Members.Select(member => JsonEncodedText.Encode(member.Name, serializerOptions.Encoder))];

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    // The first test is the usual case, kept apart from the exception handling so that it stays a few instructions.
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader is { TokenType: JsonTokenType.String, ValueIsEscaped: false, HasValueSequence: false } && onlyOrdinal is null && venum.TryGet(venum.Names.Exact(reader.ValueSpan), out var constant)
            ? constant
            : ReadAndLocate(ref reader);

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Read(ref reader, typeToConvert, options);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(_names[value.Ordinal]);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WritePropertyName(_names[value.Ordinal]);

    public T ReadConstant(ref Utf8JsonReader reader)
    {
        var ordinal = JsonNames.Find(venum.Names, ref reader);
        if (ordinal < 0)
        {
            ordinal = ordinal == NameIndex.Unknown && venum.Fallback >= 0 ? venum.Fallback : throw JsonNames.Unknown(venum.Names, ref reader);
        }

        return onlyOrdinal is not { } only || only == ordinal ? venum[ordinal] : throw OnlyAccepts(only);
    }

    private T ReadAndLocate(ref Utf8JsonReader reader)
    {
        try
        {
            return ReadConstant(ref reader);
        }
        catch (JsonException error) when (ReadScope.IsOutside)
        {
            throw new LocatedJsonException(error, innerPath: "", isRoot: false);
        }
    }

    private JsonException OnlyAccepts(int ordinal) => new($"Only the name {Messages.Quote(venum.Names.Members[ordinal].Name)} is accepted here.");
}
