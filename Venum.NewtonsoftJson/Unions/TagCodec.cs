using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>Reads and writes the tags of a union or a variant, which are names or numbers, wherever they stand.</summary>
internal sealed class TagCodec(TaggedShape shape)
{
    public static JValue TokenOf(CaseShape member) => member.Number is { } number ? new JValue(number) : new JValue(member.Name);

    /// <summary>The text of a value that can be a tag; null for any other.</summary>
    public string? TextOf(Source tag) => shape.HasNumbers ? tag.Digits : tag.Text;

    /// <summary>The case of a tag, or null where the fallback stands for it.</summary>
    public (CaseShape? Case, string Tag) Find(Source tag)
    {
        var text = TextOf(tag) ?? throw tag.Error(TagMessages.NotATag(shape, tag.Kind));
        return (Find(text, tag), text);
    }

    public CaseShape? Find(string tag, Source place)
    {
        var member = shape.FindTag(tag, out var fellBack) ?? throw place.Error(TagMessages.UnknownTag(shape, tag));
        return fellBack ? null : member;
    }
}
