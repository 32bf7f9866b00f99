using System.Text;
using System.Text.Json;
using Venum.Lookup;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>A union's tag as one of the properties of its object. Methods that take the reader by value look ahead on a copy.</summary>
internal sealed class InternalTag(UnionShape union, JsonSerializerOptions options)
{
    /// <summary>The tag names no case, and the union has a fallback for that.</summary>
    public const int Unknown = NameIndex.Unknown;

    private readonly byte[] _name = Encoding.UTF8.GetBytes(union.TagName);

    public string Name => union.TagName;

    /// <summary>The index of the case that the object at the reader is, or <see cref="Unknown"/>.</summary>
    public int FindCase(Utf8JsonReader ahead)
    {
        if (!TrySeek(ref ahead))
        {
            throw Malformed("but the tag is missing");
        }

        var index = JsonNames.Find(union.Names, ref ahead);
        if (index >= 0)
        {
            return index;
        }

        var isFallback = union.Resolve(index) is not null && (union.Outer is null || !union.IsKnownOutside(ahead.GetString()));
        return isFallback ? Unknown : throw JsonNames.Unknown(union.Names, ref ahead);
    }

    /// <summary>Where only one case can be meant, the tag may be left out.</summary>
    public int ConfirmCase(Utf8JsonReader ahead, CaseShape expected) => !TrySeek(ref ahead) || JsonNames.Find(union.Names, ref ahead) == expected.Index
        ? expected.Index
        : throw OtherCase(JsonNames.Excerpt(ref ahead, union.Names.Longest), expected.Name);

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

    /// <summary>The error for the second tag of an object, at whose value the reader stands. One that names another case is itself the place.</summary>
    public JsonException Second(ref Utf8JsonReader reader, int index)
    {
        var error = Malformed("but it has two tags");
        var repeatsFirst = reader.TokenType == JsonTokenType.String && JsonNames.Find(union.Names, ref reader) == index;
        return repeatsFirst ? error : LocatedJsonException.At(error, PathStep.Of(Name));
    }

    public static JsonException OtherCase(string found, string expected) =>
        new($"The tag is {Messages.Quote(found)}, but only {Messages.Quote(expected)} is accepted here.");

    private bool TrySeek(ref Utf8JsonReader ahead) => ahead.TokenType == JsonTokenType.StartObject
        ? JsonNames.TrySeek(ref ahead, _name, options)
        : throw Malformed($"but found {JsonNames.Describe(ahead.TokenType)}");

    private JsonException Malformed(string finding) =>
        new($"A {TypeNames.Of(union.Type)} is an object with the tag {Messages.Quote(Name)}, {finding}. {union.Names.Accepted}");
}
