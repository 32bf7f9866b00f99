using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Linq;

/// <summary>
/// Keeps EF Core from taking a set or a map for a table, which it does before any stage of Venum's and differently in each patch.
/// </summary>
/// <remarks>It goes over each query, and as a convention over each query filter.</remarks>
internal sealed class SetShield : ExpressionVisitor, IModelFinalizingConvention
{
    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        foreach (var type in modelBuilder.Metadata.GetEntityTypes().Cast<IMutableEntityType>())
        {
            foreach (var filter in type.GetDeclaredQueryFilters().ToList())
            {
                if (Visit(filter.Expression) is not LambdaExpression shielded || shielded == filter.Expression)
                {
                    continue;
                }

                if (filter.Key is null)
                {
                    type.SetQueryFilter(shielded);
                }
                else
                {
                    type.SetQueryFilter(filter.Key, shielded);
                }
            }
        }
    }

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        var call = (MethodCallExpression)base.VisitMethodCall(node);
        Expression[] operands = [.. call.Arguments.Prepend(call.Object).OfType<Expression>().Select(VenumQuery.WithoutUpcasts)];
        if (call.Method.Name == nameof(Enumerable.Contains) && operands is [var items, var item] && items.Type.Shape() is SetShape set
            && (call.Object is not null || call.Method.DeclaringType == typeof(Enumerable)))
        {
            return VenumQuery.Call(nameof(VenumQuery.Contains), [items.Type, set.Element.Type], items, item);
        }

        return call.Method.DeclaringType == typeof(Enumerable) ? call.Update(null, call.Arguments.Select(Hide)) : call;
    }

    protected override Expression VisitMember(MemberExpression node) => node switch
    {
        { Member.Name: "Count", Expression: { } owner } => node.Update(Hide(Visit(owner))),

        // EF Core would move the member into the subquery, and take false where there is no row.
        { Expression: MethodCallExpression { Type.IsValueType: true } first }
            when first.Method.Name.EndsWith("OrDefault", StringComparison.Ordinal)
            && first.Type.Shape() is OptionalShape or SetShape => node.Update(VenumQuery.Wrap(nameof(VenumQuery.Whole), Visit(first))),
        _ => base.VisitMember(node),
    };

    private static Expression Hide(Expression argument) =>
        argument.WithoutUpcasts() is var value && value.Type.Shape() is SetShape or MapShape
        ? VenumQuery.Call(nameof(VenumQuery.OnlyInMemory), [argument.Type], value.Boxed())
        : argument;
}
