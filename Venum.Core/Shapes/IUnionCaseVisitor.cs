using System.Diagnostics.CodeAnalysis;

namespace Venum.Shapes;

/// <summary>Receives the type of a union's case.</summary>
internal interface IUnionCaseVisitor
{
    object Visit<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase>()
        where TCase : notnull, TUnion;
}
