using System.Text.Json;
using Venum.Text;

namespace Venum.Json;

/// <summary>Stores a case as an object whose only key is its tag, or as the tag alone if it has no content.</summary>
internal sealed class ExternalConverter<T>(Cases<T> cases) : ChoiceConverter<T>(cases)
{
    public override IEnumerable<Form> Forms(int depth)
    {
        var hasBareTags = Shape.Cases.Any(member => member.KeepsUnknown || Cases[member.Index].IsEmpty);
        return [TagForm.AsKey(Tags, Cases.Declared), .. hasBareTags ? [TagForm.AsString(Tags, Cases.Declared)] : Array.Empty<Form>()];
    }

    protected override int FindCase(ref Utf8JsonReader ahead)
    {
        if (ahead.TokenType is not (JsonTokenType.String or JsonTokenType.StartObject))
        {
            throw Malformed($"is {JsonNames.Describe(ahead.TokenType)}");
        }

        var hasTag = ahead.TokenType == JsonTokenType.String || (ahead.Read() && ahead.TokenType == JsonTokenType.PropertyName);
        return hasTag ? Tags.Find(ref ahead) : throw Malformed("has no key");
    }

    protected override T ReadCase(ref Utf8JsonReader reader, int index)
    {
        var name = Shape.Cases[index].Name;
        if (reader.TokenType == JsonTokenType.String)
        {
            return Cases[index].TryReadAbsent(out var empty)
                ? empty
                : throw Malformed($"lacks the content that {Messages.Quote(name)} needs");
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
        if (Cases[index].IsEmpty)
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
            throw LocatedJsonException.At(Malformed("has a second key"), PathStep.Of(JsonNames.Excerpt(ref reader)));
        }
    }

    private JsonException Malformed(string finding) =>
        new($"A {TypeNames.Of(Shape.Type)} is a name, or an object whose only key is one, but this one {finding}. {Tags.Accepted}");
}
