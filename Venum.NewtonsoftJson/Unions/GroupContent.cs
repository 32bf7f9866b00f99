using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>A nested union that has a tag of its own. It takes the whole object, with the tags around its own.</summary>
internal sealed class GroupContent(CaseShape member, Choice group) : CaseContent(member)
{
    public override void Write(Target target, object value) => group.Write(target, value);

    public override JsonKinds Kinds(int depth) => JsonKinds.Object;

    public override MatchScore Measure(Source value, int depth) => group.Measure(value, expected: null, depth);

    protected override object Read(Source content) => group.Read(content, Case.Type);
}
