using System.Globalization;
using System.Text.Json;
using Venum.Lookup;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>Reads and writes the tags of a union or a variant, which are names or numbers, wherever they stand.</summary>
internal sealed class Tags(TaggedShape shape)
{
    /// <summary>The tag names no case, and the union has a fallback for that.</summary>
    public const int Unknown = NameIndex.Unknown;

    private readonly NameIndex _names = shape.Names;
    private readonly int _keeper = shape.Fallback is { KeepsUnknown: true } keeper ? keeper.Index : Unknown;
    private readonly Dictionary<int, int>? _byNumber = Numbers(shape);

    public TaggedShape Shape => shape;

    public bool AreNumbers => _byNumber is not null;

    public string Accepted => AreNumbers
        ? $"Accepted tags: {string.Join(", ", Known.Select(member => $"{Text(member)} ({Label(member)})"))}."
        : $"Accepted names: {Messages.List([.. Known.Select(member => member.Name)])}.";

    private IEnumerable<CaseShape> Known => shape.Cases.Where(member => !member.KeepsUnknown);

    public static string Text(CaseShape member) => member.Number?.ToString(CultureInfo.InvariantCulture) ?? member.Name;

    /// <summary>The tag at the reader, as <see cref="UnknownCase.Tag"/> has it.</summary>
    public static string Text(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.Number ? KeyText.Integer(ref reader)! : reader.GetString()!;

    /// <summary>The index of the case that the token names, or <see cref="Unknown"/>.</summary>
    public int Find(ref Utf8JsonReader reader)
    {
        var index = Search(ref reader);
        return index >= 0 || (index == Unknown && IsForFallback(ref reader)) ? index : throw Refuse(ref reader);
    }

    /// <summary>The index of the case that the token names, or a negative number.</summary>
    public int Search(ref Utf8JsonReader reader)
    {
        if (_byNumber is not null)
        {
            return reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var number)
                ? _byNumber.GetValueOrDefault(number, Unknown)
                : Unknown;
        }

        var index = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? JsonNames.Find(_names, ref reader) : Unknown;
        return index == _keeper ? Unknown : index;
    }

    /// <summary>
    /// Whether the fallback stands for a token that names no case here: it is a tag, and not that of a union around this one.
    /// </summary>
    public bool IsForFallback(ref Utf8JsonReader reader)
    {
        var isTag = AreNumbers
            ? reader.TokenType == JsonTokenType.Number && KeyText.Integer(ref reader) is not null
            : reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName;
        return isTag
            && shape is UnionShape { Fallback: not null } union
            && (union.Outer is null || new Tags(union.Outermost).Search(ref reader) < 0);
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

    public JsonException Refuse(ref Utf8JsonReader reader) => (AreNumbers, reader.TokenType) switch
    {
        (false, JsonTokenType.String or JsonTokenType.PropertyName) => JsonNames.Unknown(_names, ref reader),
        (false, var token) => new($"Expected a name in a string, but found {JsonNames.Describe(token)}. {Accepted}"),
        (true, JsonTokenType.Number) =>
            new($"A {TypeNames.Of(shape.Type)} has an unknown tag, {Messages.Quote(JsonNames.Digits(ref reader))}. {Accepted}"),
        (true, var token) =>
            new($"A {TypeNames.Of(shape.Type)} has an unknown tag: it is {JsonNames.Describe(token)} and not a number. {Accepted}"),
    };

    // Of a group that is only a kept fallback, the union around it knows.
    private static Dictionary<int, int>? Numbers(TaggedShape shape) =>
        ((shape as UnionShape)?.Outermost ?? shape).Cases.Any(member => member.Number is not null)
        ? shape.Cases.Where(member => member.Number is not null).ToDictionary(member => member.Number!.Value, member => member.Index)
        : null;

    private string Label(CaseShape member) => shape is VariantShape ? TypeNames.Of(member.Type) : member.Name;
}
