using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Descriptions;
using Venum.Json;
using Venum.Lookup;
using Venum.Text;

namespace Venum.Unions.Json;

/// <summary>Stores a variant or a result as an object with a tag and a value.</summary>
internal sealed class TaggedConverter<TVariant>(VariantDescription<TVariant> variant, JsonSerializerOptions serializerOptions) : CompositeConverter<TVariant>
{
    private readonly byte[] _tagName = Encoding.UTF8.GetBytes(VariantDescription.TagName);
    private readonly byte[] _valueName = Encoding.UTF8.GetBytes(VariantDescription.ValueName);
    private readonly VariantCase<TVariant>.Codec[] _codecs = variant.CreateCodecs(serializerOptions);
    private readonly NameIndex? _names = variant.IsTaggedByIndex ? null : new NameIndex(variant.Type, variant.Cases);

    protected override TVariant ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope)
    {
        var codec = _codecs[FindCase(reader, options)];
        var (result, tags, values) = (default(TVariant), 0, 0);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var isValue = JsonNames.IsProperty(ref reader, _valueName, options);
            var isTag = !isValue && JsonNames.IsProperty(ref reader, _tagName, options);
            if ((isValue && ++values > 1) || (isTag && ++tags > 1))
            {
                throw Malformed(isTag ? "has two tags" : "has two values");
            }

            if (!isValue && !isTag && options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
            {
                throw Malformed($"also has {Messages.Quote(JsonNames.Excerpt(ref reader))}");
            }

            reader.Read();
            if (isValue)
            {
                result = codec.Read(ref reader);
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
        var index = variant.IndexToWrite(value);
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
        $"A {TypeNames.Of(variant.Type)} is an object with one '{VariantDescription.TagName}' and one '{VariantDescription.ValueName}', but this one {finding}. " +
        (_names?.Accepted ?? $"Accepted tags: {string.Join(", ", variant.Cases.Select((member, index) => $"{index} ({TypeNames.Of(member.Type)})"))}."));
}
