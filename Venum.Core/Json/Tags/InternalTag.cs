using System.Text;
using System.Text.Json;
using Venum.Json.Errors;
using Venum.Json.Shared;
using Venum.Json.Tokens;

namespace Venum.Json.Tags;

/// <summary>A union's tag as one of the properties of its object. Methods that take the reader by value look ahead on a copy.</summary>
internal sealed class InternalTag(TagCodec tags, JsonSerializerOptions options)
{
    private readonly byte[] _name = Encoding.UTF8.GetBytes(tags.Shape.TagName);

    public TagCodec Tags => tags;

    public TagMessages Problems { get; } = new(tags.Shape, Tagging.Internal);

    /// <summary>Moves a reader at the start of an object on to its tag, and returns whether there is one.</summary>
    public bool TrySeek(ref Utf8JsonReader ahead) => ahead.TokenType == JsonTokenType.StartObject
        ? JsonNames.TrySeek(ref ahead, _name, options)
        : throw new JsonException(Problems.OtherKind(ahead.TokenType.Kind()));

    /// <summary>A reader at the end of the object, which must not have a second tag.</summary>
    public Utf8JsonReader SkipObject(Utf8JsonReader ahead, int index)
    {
        if (JsonNames.TrySeek(ref ahead, _name, options) && JsonNames.TrySeek(ref ahead, _name, options))
        {
            throw Second(ref ahead, index);
        }

        return ahead;
    }

    public bool IsAt(ref Utf8JsonReader reader) => JsonNames.IsProperty(ref reader, _name, options);

    public void Write(Utf8JsonWriter writer, int index)
    {
        if (!tags.Shape.Cases[index].OmitsTag)
        {
            writer.WritePropertyName(_name);
            tags.Write(writer, index);
        }
    }

    /// <summary>
    /// The error for the second tag of an object, at whose value the reader stands. One that names another case is itself the place.
    /// </summary>
    public JsonException Second(ref Utf8JsonReader reader, int index)
    {
        var error = new JsonException(Problems.SecondTag);
        var repeatsFirst = reader.TokenType is JsonTokenType.String or JsonTokenType.Number && tags.Search(ref reader) == index;
        return repeatsFirst ? error : LocatedJsonException.At(error, PathStep.Of(tags.Shape.TagName));
    }
}
