using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Venum.Shapes;

namespace Venum.Json;

/// <summary>The cases of a union, each of which is a record.</summary>
internal sealed class UnionCases<T> : Cases<T>
    where T : class
{
    private readonly UnionShape<T> _union;

    public UnionCases(UnionShape<T> union, Type declaredType, JsonSerializerOptions options)
        : base(union, options)
    {
        UnsupportedOptions.CheckUnion(union, options);
        _union = union;
        Declared = union.Cases.FirstOrDefault(member => member.Type == declaredType);
    }

    public override T? FallbackInstance => _union.FallbackInstance;

    public override int IndexOf(T value) => _union.IndexOf(value);

    protected override CaseContent<T> Create(CaseShape member) => member switch
    {
        { KeepsUnknown: true } => new KeptContent<T>(member, this),
        { Fields: not CaseFields.Named } => new PositionalContent<T>(member, Options),
        _ => (CaseContent<T>)_union.AcceptForCase(member.Index, new NamedContentFactory(member, this)),
    };

    private sealed class NamedContentFactory(CaseShape member, UnionCases<T> cases) : IUnionCaseVisitor
    {
        public object Visit<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase>()
            where TCase : notnull, TUnion
        {
            var tag = cases.Shape.Tagging == Tagging.Internal ? new InternalTag(cases.Tags, cases.Options) : null;
            return new NamedContent<TUnion, TCase>(member, tag, cases.Options);
        }
    }
}
