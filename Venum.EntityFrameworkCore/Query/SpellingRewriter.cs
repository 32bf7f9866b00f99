using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Metadata;
using Venum.EntityFrameworkCore.Storage;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>
/// Gives a constant one form in SQL where the database may hold it in several, so that comparing, joining and grouping see one value:
/// where the venum has aliases or a fallback, or is stored by name in one column and by key in another.
/// </summary>
internal sealed class SpellingRewriter(Expression query, HashSet<Type> storedInSeveralWays) : ExpressionVisitor
{
    private static readonly ConditionalWeakTable<IModel, HashSet<Type>> s_storedInSeveralWays = [];

    public static Expression Rewrite(Expression query, IModel model) =>
        new SpellingRewriter(query, s_storedInSeveralWays.GetValue(model, FindStoredInSeveralWays)).Visit(query);

    [return: NotNullIfNotNull(nameof(node))]
    public override Expression? Visit(Expression? node)
    {
        if (node is null)
        {
            return null;
        }

        var visited = base.Visit(node);
        var isStored = node is MemberExpression or ParameterExpression or MethodCallExpression or BinaryExpression { NodeType: ExpressionType.ArrayIndex };
        if (!isStored || node == query || node.Type.AsVenum() is not { } venum)
        {
            return visited;
        }

        return storedInSeveralWays.Contains(venum.Type) ? VenumQuery.Call(nameof(VenumQuery.ByName), visited, node.Type)
            : venum.HasOtherSpellings() ? VenumQuery.Call(nameof(VenumQuery.Current), visited, node.Type)
            : visited;
    }

    protected override Expression VisitLambda<T>(Expression<T> node) => node.Update(Visit(node.Body), node.Parameters);

    // Is matches all spellings itself, in a way that an index can serve.
    protected override Expression VisitMethodCall(MethodCallExpression node) =>
        node.Method.IsMarker(nameof(VenumQuery.Is)) ? node.Update(null, [base.Visit(node.Arguments[0])]) : base.VisitMethodCall(node);

    // A setter of ExecuteUpdate is a pair, whose first half names the column to write.
    protected override Expression VisitNew(NewExpression node)
    {
        if (node.Type != typeof(Tuple<Delegate, object>))
        {
            return base.VisitNew(node);
        }

        return node.Arguments[1] is LambdaExpression { ReturnType: var type } && storedInSeveralWays.Contains(type)
            ? throw new InvalidOperationException(
                $"Setting a {TypeNames.Of(type)} from a row cannot be translated to SQL, because the model stores it in more than one way. Set a plain value, or use SaveChanges.")
            : node.Update([node.Arguments[0], Visit(node.Arguments[1])]);
    }

    private static HashSet<Type> FindStoredInSeveralWays(IModel model) =>
    [
        .. model.GetEntityTypes().SelectMany(type => type.GetFlattenedProperties())
            .Where(property => property.ClrType.AsVenum() is not null)
            .GroupBy(property => property.ClrType, property => property.GetValueConverter() is { } converter ? (converter as IKeyConverter)?.Key ?? converter.GetType() : null)
            .Where(ways => ways.Distinct().Count() > 1)
            .Select(ways => ways.Key),
    ];
}
