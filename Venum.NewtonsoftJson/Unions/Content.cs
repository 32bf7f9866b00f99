using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Reads and writes what one case holds, once it is known which case a value is.</summary>
internal abstract class Content(CaseShape member)
{
    /// <summary>Whether there is nothing to write beside the tag.</summary>
    public virtual bool IsEmpty => false;

    /// <summary>Whether it is a string or an integer, which beside a venum holds the values that are not listed.</summary>
    public virtual bool IsOpenEnum => false;

    protected CaseShape Case => member;

    /// <summary>The JSON that stands for content that is left out; null if the case cannot do without.</summary>
    protected virtual JToken? Nothing => null;

    public static Content Of(TaggedShape shape, CaseShape member, JsonSerializer serializer) => shape switch
    {
        VariantShape variant => new VariantContent(variant, member, serializer),
        _ when member.Fields == CaseFields.Named => new NamedContent(member, serializer),
        _ => new PositionalContent(member, serializer),
    };

    public object Read(Source? content, Source whole)
    {
        // Other writers spell "no content" as null, [] or {}.
        if (content is { } present && !(IsEmpty && present.Token is { Type: JTokenType.Null } or JContainer { Count: 0 }))
        {
            return Read(present);
        }

        return Read(whole.Instead(Nothing ?? throw whole.Error($"The value lacks the content that {Messages.Quote(member.Name)} needs.")));
    }

    public abstract void Write(Target target, object value);

    public abstract JsonKinds Kinds(int depth);

    public abstract Fit Measure(Source value, int depth);

    protected abstract object Read(Source content);
}

/// <summary>The one value of a variant or a result.</summary>
internal sealed class VariantContent(VariantShape variant, CaseShape member, JsonSerializer serializer) : Content(member)
{
    public override bool IsOpenEnum => Forms.IsOpenEnum(Case.Type);

    public override void Write(Target target, object value) => target.Write(variant.GetValue(value), Case.Type);

    public override JsonKinds Kinds(int depth) => Forms.KindsOf(Case.Type, serializer, depth);

    public override Fit Measure(Source value, int depth) => Forms.Measure(Case.Type, value, depth);

    protected override object Read(Source content) => variant.Create(Case.Index, content.Read(Case.Type));
}
