using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>Reads and writes what one case holds, once it is known which case a value is.</summary>
internal abstract class CaseContent(CaseShape member)
{
    /// <summary>Whether there is nothing to write beside the tag.</summary>
    public virtual bool IsEmpty => false;

    /// <summary>Whether anything is written beside an adjacent or an external tag.</summary>
    public bool IsWritten => !IsEmpty || member.WritesEmptyContent;

    /// <summary>Whether it is a string or an integer, which beside a venum holds the values that are not listed.</summary>
    public virtual bool IsOpenEnum => false;

    protected CaseShape Case => member;

    /// <summary>The JSON that stands for content that is left out; null if the case cannot do without.</summary>
    protected virtual JToken? Nothing => null;

    public static CaseContent Of(TaggedShape shape, CaseShape member, JsonSerializer serializer) => shape switch
    {
        VariantShape variant => new VariantContent(variant, member, serializer),
        _ when member.Group is { } group => new GroupContent(member, Choice.Of(group)),
        _ when member.Fields == CaseFields.Named => new NamedContent(member, serializer),
        _ => new PositionalContent(member, serializer),
    };

    /// <summary>Null where the content is left out and the case cannot do without.</summary>
    public object? Read(Source? content, Source whole)
    {
        // Other writers spell "no content" as null, [] or {}.
        if (content is { } present && !(IsEmpty && present.Token is { Type: JTokenType.Null } or JContainer { Count: 0 }))
        {
            return Read(present);
        }

        return Nothing is { } nothing ? Read(whole.Instead(nothing)) : null;
    }

    public abstract void Write(Target target, object value);

    public abstract JsonKinds Kinds(int depth);

    public abstract MatchScore Measure(Source value, int depth);

    protected abstract object Read(Source content);
}
