using System.Text.Json;
using Venum.Json.Cases;
using Venum.Json.Errors;
using Venum.Json.Patterns;
using Venum.Json.Tokens;

namespace Venum.Json.Taggings;

/// <summary>Stores a case as an object whose only key is its tag, or as the tag alone if it has no content.</summary>
internal sealed class ExternalConverter<T>(CaseTable<T> cases) : ChoiceConverter<T>(cases, Tagging.External)
{
    public override IEnumerable<JsonPattern> Patterns(int depth)
    {
        var hasBareTags = Shape.Cases.Any(member => member.KeepsUnknown || Cases[member.Index].IsEmpty);
        var asKey = TagPattern.AsKey(Tags, Cases.Declared);
        return hasBareTags ? [asKey, TagPattern.AsString(Tags, Cases.Declared)] : [asKey];
    }

    protected override int FindCase(ref Utf8JsonReader ahead)
    {
        if (ahead.TokenType is not (JsonTokenType.String or JsonTokenType.StartObject))
        {
            throw new JsonException(Problems.OtherKind(ahead.TokenType.Kind()));
        }

        var hasTag = ahead.TokenType == JsonTokenType.String || (ahead.Read() && ahead.TokenType == JsonTokenType.PropertyName);
        return hasTag ? Tags.Find(ref ahead) : throw new JsonException(Problems.MissingTag);
    }

    protected override T ReadCase(ref Utf8JsonReader reader, int index)
    {
        var name = Shape.Cases[index].Name;
        if (reader.TokenType == JsonTokenType.String)
        {
            return Cases[index].TryReadAbsent(out var empty)
                ? empty
                : throw new JsonException(Problems.MissingContent(Shape.Cases[index]));
        }

        reader.Read();
        var spelling = reader.ValueTextEquals(name) ? name : JsonNames.Excerpt(ref reader);
        reader.Read();
        var value = Cases[index].ReadAt(spelling, ref reader);
        ReadEnd(ref reader);
        return value;
    }

    protected override void SkipUnknown(ref Utf8JsonReader reader)
    {
        if (reader.TokenType == JsonTokenType.StartObject)
        {
            reader.Read();
            reader.TrySkip();
            ReadEnd(ref reader);
        }
    }

    protected override void WriteCase(Utf8JsonWriter writer, T value, int index)
    {
        if (!HasContent(index))
        {
            Tags.Write(writer, index);
            return;
        }

        writer.WriteStartObject();
        writer.WritePropertyName(Shape.Cases[index].Name);
        Cases[index].Write(writer, value);
        writer.WriteEndObject();
    }

    private void ReadEnd(ref Utf8JsonReader reader)
    {
        if (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            throw LocatedJsonException.At(new JsonException(Problems.SecondTag), PathStep.Of(JsonNames.Excerpt(ref reader)));
        }
    }
}
