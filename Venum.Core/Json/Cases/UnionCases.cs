using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Errors;
using Venum.Json.Shared;
using Venum.Json.Tags;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Cases;

/// <summary>The cases of a union, each of which is a record.</summary>
internal sealed class UnionCases<T> : CaseTable<T>
    where T : class
{
    private readonly UnionShape<T> _union;
    private readonly CaseContracts _contracts;

    public UnionCases(UnionShape<T> union, Type declaredType, CaseContracts contracts, JsonSerializerOptions options)
        : base(union, options)
    {
        UnsupportedOptions.CheckUnion(union, options);
        (_union, _contracts) = (union, contracts);
        Declared = DeclaredCase.Of(union, declaredType);
    }

    public override T? FallbackInstance => _union.FallbackInstance;

    public override int IndexOf(T value) => _union.IndexOf(value);

    protected override CaseContent<T> Create(CaseShape member) => member switch
    {
        { KeepsUnknown: true } => new KeptContent<T>(_union, member, ContractOf(member)),
        { Fields: not CaseFields.Named } => new PositionalContent<T>(member, ContractOf(member)),
        _ => (CaseContent<T>)_union.AcceptForCase(member.Index, new ObjectContentFactory(member, this)),
    };

    private JsonTypeInfo ContractOf(CaseShape member) => _contracts.Of(member.Type, Options);

    private sealed class ObjectContentFactory(CaseShape member, UnionCases<T> cases) : IUnionCaseVisitor
    {
        public object Visit<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase>()
            where TCase : notnull, TUnion
        {
            if (member.Group is not null)
            {
                var converter = (CompositeConverter<TCase>)cases._contracts.ConverterOf(member.Type, cases.Options);
                return new GroupContent<TUnion, TCase>(converter, cases.Options);
            }

            var tag = cases.Shape.Tagging == Tagging.Internal ? new InternalTag(cases.Tags, cases.Options) : null;
            return new NamedContent<TUnion, TCase>(member, tag, (JsonTypeInfo<TCase>)cases.ContractOf(member));
        }
    }
}
