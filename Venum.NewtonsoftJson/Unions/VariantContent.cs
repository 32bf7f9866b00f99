using Newtonsoft.Json;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>The one value of a variant or a result.</summary>
internal sealed class VariantContent(VariantShape variant, CaseShape member, JsonSerializer serializer) : CaseContent(member)
{
    public override bool IsOpenEnum => JsonPatterns.IsOpenEnum(Case.Type);

    public override void Write(Target target, object value) => target.Write(variant.GetValue(value), Case.Type);

    public override JsonKinds Kinds(int depth) => JsonPatterns.KindsOf(Case.Type, serializer, depth);

    public override MatchScore Measure(Source value, int depth) => JsonPatterns.Measure(Case.Type, value, depth);

    protected override object Read(Source content) => variant.Create(Case.Index, content.Read(Case.Type));
}
