using System.Globalization;
using System.Text.Json;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Lookup;
using Venum.Shapes;

namespace Venum.Json.Tags;

/// <summary>Reads and writes the tags of a union or a variant, which are names or numbers, wherever they stand.</summary>
internal sealed class TagCodec(TaggedShape shape)
{
    /// <summary>The tag names no case, and the union has a fallback for that.</summary>
    public const int Unknown = NameIndex.Unknown;

    private readonly NameIndex _names = shape.Names;
    private readonly int _keeper = shape.Fallback is { KeepsUnknown: true } keeper ? keeper.Index : Unknown;
    private readonly Dictionary<int, int>? _byNumber = shape.HasNumbers
        ? shape.Cases.Where(member => member.Number is not null).ToDictionary(member => member.Number!.Value, member => member.Index)
        : null;

    public TaggedShape Shape => shape;

    /// <summary>The tag at the reader, as <see cref="UnknownCase.Tag"/> has it.</summary>
    public static string Text(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.Number ? KeyText.Integer(ref reader)! : reader.GetString()!;

    /// <summary>The text of a token that can be a tag, cut short if it is far longer than any name; null for any other token.</summary>
    public string? Excerpt(ref Utf8JsonReader reader) => (_byNumber, reader.TokenType) switch
    {
        (not null, JsonTokenType.Number) when reader.TryGetInt32(out var number) => number.ToString(CultureInfo.InvariantCulture),
        (not null, JsonTokenType.Number) => KeyText.Integer(ref reader),
        (null, JsonTokenType.String or JsonTokenType.PropertyName) => JsonNames.Excerpt(ref reader, _names.Longest),
        _ => null,
    };

    /// <summary>The index of the case that the token names, or <see cref="Unknown"/>.</summary>
    public int Find(ref Utf8JsonReader reader)
    {
        var index = Search(ref reader);
        if (index >= 0)
        {
            return index;
        }

        var tag = Excerpt(ref reader) ?? throw new JsonException(NotATag(ref reader));
        return shape.FindTag(tag, out var fellBack) is not null && fellBack
            ? Unknown
            : throw new JsonException(TagMessages.UnknownTag(shape, tag));
    }

    /// <summary>The index of the case that the token names, or a negative number. Unlike the shape, this needs no string.</summary>
    public int Search(ref Utf8JsonReader reader)
    {
        if (_byNumber is not null)
        {
            return reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var number)
                ? _byNumber.GetValueOrDefault(number, Unknown)
                : Unknown;
        }

        var index = JsonNames.IsText(reader.TokenType) ? JsonNames.Find(_names, ref reader) : Unknown;
        return index == _keeper ? Unknown : index;
    }

    public void Write(Utf8JsonWriter writer, int index)
    {
        var member = shape.Cases[index];
        if (member.Number is { } number)
        {
            writer.WriteNumberValue(number);
        }
        else
        {
            writer.WriteStringValue(member.Name);
        }
    }

    private string NotATag(ref Utf8JsonReader reader) => _byNumber is not null && reader.TokenType == JsonTokenType.Number
        ? TagMessages.UnknownTag(shape, JsonNames.Digits(ref reader))
        : TagMessages.NotATag(shape, reader.TokenType.Kind());
}
