using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Cases;
using Venum.Json.Errors;
using Venum.Json.Patterns;
using Venum.Json.Tokens;

namespace Venum.Json.Taggings;

/// <summary>Stores a case as an object of its tag and its content. Variants and results have this form by default.</summary>
internal sealed class AdjacentConverter<T>(CaseTable<T> cases) : ChoiceConverter<T>(cases, Tagging.Adjacent)
{
    private readonly byte[] _tagName = Encoding.UTF8.GetBytes(cases.Shape.TagName);
    private readonly byte[] _contentName = Encoding.UTF8.GetBytes(cases.Shape.ContentName);

    public override IEnumerable<JsonPattern> Patterns(int depth) => [TagPattern.InProperty(Tags, Cases.Declared, Cases.Options)];

    protected override int FindCase(ref Utf8JsonReader ahead)
    {
        if (ahead.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException(Problems.OtherKind(ahead.TokenType.Kind()));
        }

        return JsonNames.TrySeek(ref ahead, _tagName, Cases.Options) ? Tags.Find(ref ahead) : throw new JsonException(Problems.MissingTag);
    }

    protected override T ReadCase(ref Utf8JsonReader reader, int index)
    {
        var content = Cases[index];
        return TryReadContent(ref reader, content, out var value) || content.TryReadAbsent(out value)
            ? value
            : throw new JsonException(Problems.MissingContent(Shape.Cases[index]));
    }

    protected override void SkipUnknown(ref Utf8JsonReader reader) => TryReadContent(ref reader, content: null, out _);

    protected override void WriteCase(Utf8JsonWriter writer, T value, int index)
    {
        writer.WriteStartObject();
        writer.WritePropertyName(_tagName);
        Tags.Write(writer, index);
        if (HasContent(index))
        {
            writer.WritePropertyName(_contentName);
            Cases[index].Write(writer, value);
        }

        writer.WriteEndObject();
    }

    private static LocatedJsonException AtProperty(string message, ref Utf8JsonReader reader) =>
        LocatedJsonException.At(new JsonException(message), PathStep.Of(JsonNames.Excerpt(ref reader)));

    private bool TryReadContent(ref Utf8JsonReader reader, CaseContent<T>? content, out T value)
    {
        var (options, tags, contents) = (Cases.Options, 0, 0);
        value = default!;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var isContent = JsonNames.IsProperty(ref reader, _contentName, options);
            var isTag = !isContent && JsonNames.IsProperty(ref reader, _tagName, options);
            if ((isContent && ++contents > 1) || (isTag && ++tags > 1))
            {
                throw AtProperty(isTag ? Problems.SecondTag : Problems.SecondContent, ref reader);
            }

            if (!isContent && !isTag && content is not null && options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
            {
                throw AtProperty(Problems.OtherProperty(JsonNames.Excerpt(ref reader)), ref reader);
            }

            var spelling = isContent && !reader.ValueTextEquals(_contentName) ? reader.GetString()! : Shape.ContentName;
            reader.Read();
            if (isContent && content is not null)
            {
                value = content.ReadAt(spelling, ref reader);
            }
            else
            {
                reader.TrySkip();
            }
        }

        return contents == 1;
    }
}
