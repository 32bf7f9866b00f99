using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Venum.Shapes;

namespace Venum.CompilerServices;

/// <summary>For generated code: a concrete case of a union, or a group that has a tag of its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class UnionCase<TUnion> : Member
    where TUnion : class
{
    private UnionCase(Type type, string[] spellings)
        : base(type, spellings) => IsGroup = type.IsAbstract;

    /// <summary>Describes a case by its name, which its aliases follow.</summary>
    public static UnionCase<TUnion> Of<[DynamicallyAccessedMembers(Trimming.Constructors)] TCase>(params string[] spellings)
        where TCase : TUnion => new Typed<TCase>(spellings);

    /// <summary>Describes a case that is not stored as a plain object with its name.</summary>
    public static UnionCase<TUnion> InFormat<[DynamicallyAccessedMembers(Trimming.Data)] TCase>(
        CaseFormat format, params string[] spellings)
        where TCase : TUnion => new Typed<TCase>(spellings) { Format = format };

    internal abstract object Accept(IUnionCaseVisitor visitor);

    private sealed class Typed<[DynamicallyAccessedMembers(Trimming.Constructors)] TCase>(string[] spellings) : UnionCase<TUnion>(
        typeof(TCase), spellings)
        where TCase : TUnion
    {
        internal override object Accept(IUnionCaseVisitor visitor) => visitor.Visit<TUnion, TCase>();
    }
}
