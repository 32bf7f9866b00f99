using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Lookup;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>Stores a variant or a result as an object with a tag and a value.</summary>
internal sealed class VariantConverter<TVariant>(VariantShape<TVariant> variant, JsonSerializerOptions serializerOptions) : CompositeConverter<TVariant>
{
    private const string TagName = "$type";
    private const string ValueName = "value";

    private readonly byte[] _tagName = Encoding.UTF8.GetBytes(TagName);
    private readonly byte[] _valueName = Encoding.UTF8.GetBytes(ValueName);
    private readonly VariantCaseCodec<TVariant>[] _codecs = VariantCaseCodec<TVariant>.AllOf(variant, serializerOptions);
    private readonly NameIndex? _names = variant.IsTaggedByIndex ? null : variant.Names;

    protected override TVariant ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        var codec = _codecs[FindCase(reader, options)];
        var (result, tags, values) = (default(TVariant), 0, 0);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var isValue = JsonNames.IsProperty(ref reader, _valueName, options);
            var isTag = !isValue && JsonNames.IsProperty(ref reader, _tagName, options);
            if ((isValue && ++values > 1) || (isTag && ++tags > 1))
            {
                throw AtProperty(Malformed(isTag ? "has two tags" : "has two values"), ref reader);
            }

            if (!isValue && !isTag && options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
            {
                throw AtProperty(Malformed($"also has {Messages.Quote(JsonNames.Excerpt(ref reader))}"), ref reader);
            }

            var spelling = isValue && !reader.ValueTextEquals(_valueName) ? reader.GetString() : ValueName;
            reader.Read();
            if (isValue)
            {
                result = codec.Read(ref reader, spelling);
            }
            else
            {
                reader.TrySkip();
            }
        }

        return values == 1 ? result! : throw Malformed("has no value");
    }

    protected override void WriteValue(Utf8JsonWriter writer, TVariant value, JsonSerializerOptions options)
    {
        var index = variant.IndexOf(value);
        writer.WriteStartObject();
        if (_names is null)
        {
            writer.WriteNumber(_tagName, index);
        }
        else
        {
            writer.WriteString(_tagName, variant.Cases[index].Name);
        }

        writer.WritePropertyName(_valueName);
        _codecs[index].Write(writer, value);
        writer.WriteEndObject();
    }

    private static LocatedJsonException AtProperty(JsonException error, ref Utf8JsonReader reader) =>
        LocatedJsonException.At(error, PathStep.Of(JsonNames.Excerpt(ref reader)));

    private int FindCase(Utf8JsonReader ahead, JsonSerializerOptions options)
    {
        if (ahead.TokenType != JsonTokenType.StartObject)
        {
            throw Malformed($"is {JsonNames.Describe(ahead.TokenType)}");
        }

        if (!JsonNames.TrySeek(ref ahead, _tagName, options))
        {
            throw Malformed("has no tag");
        }

        if (_names is not null)
        {
            return JsonNames.Find(_names, ref ahead) is var named and >= 0 ? named : throw JsonNames.Unknown(_names, ref ahead);
        }

        return ahead.TokenType == JsonTokenType.Number && ahead.TryGetInt32(out var index) && (uint)index < (uint)_codecs.Length ? index : throw Malformed("has an unknown tag");
    }

    private JsonException Malformed(string finding) => new(
        $"A {TypeNames.Of(variant.Type)} is an object with one '{TagName}' and one '{ValueName}', but this one {finding}. " +
        (_names?.Accepted ?? $"Accepted tags: {string.Join(", ", variant.Cases.Select((member, index) => $"{index} ({TypeNames.Of(member.Type)})"))}."));
}
