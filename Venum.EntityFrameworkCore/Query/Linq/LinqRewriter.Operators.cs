using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Linq;

// The part for LINQ's operators, and for sets and lists.
internal sealed partial class LinqRewriter
{
    private static bool IsOperator(MethodInfo method) => method.IsGenericMethod && (method.DeclaringType == typeof(Queryable)
        || method.DeclaringType == typeof(Enumerable)
        || (method.DeclaringType == typeof(EntityFrameworkQueryableExtensions) && method.Name == "ExecuteUpdate"));

    private static LambdaExpression? Lambda(Expression argument) =>
        (argument is UnaryExpression { NodeType: ExpressionType.Quote } quote ? quote.Operand : argument) as LambdaExpression;

    /// <summary>Whether an argument only shapes results, which EF Core can also do in memory.</summary>
    private static bool IsProjection(MethodCallExpression call, int index) => call.Method.Name switch
    {
        "ExecuteUpdate" => index == 0,
        "Union" or "Concat" or "Intersect" or "Except" when call.Method.DeclaringType == typeof(Queryable) => false,
        _ when Lambda(call.Arguments[index]) is null => true,
        "Select" or "SelectMany" => true,
        "GroupBy" => index > 1,
        "Join" or "LeftJoin" or "RightJoin" or "FullJoin" or "GroupJoin" => index > 3,
        _ => false,
    };

    private static bool LooksAtItems(MethodCallExpression call) =>
        call.Method.Name is "Contains" or "Intersect" or "Except" or "Union" or "Distinct"
        || call.Arguments.Any(argument => Lambda(argument) is not null);

    /// <summary>The collection behind what EF Core has made a query of.</summary>
    private static Expression Collection(Expression source) => source switch
    {
        ParameterQueryRootExpression root => root.QueryParameterExpression,
        MethodCallExpression { Method.Name: nameof(Queryable.AsQueryable), Arguments: [var collection] } => collection.WithoutUpcasts(),
        _ => source,
    };

    private MethodCallExpression VisitOperator(MethodCallExpression node)
    {
        // SQLite can index only a plain list by a column.
        if (node is { Method.Name: "ElementAt" or "ElementAtOrDefault", Arguments: [ParameterQueryRootExpression list, var position] })
        {
            return node.Update(null, [list, Visit(position)]);
        }

        node = WithOwnSortKey(node);
        var call = node.Update(null, [.. node.Arguments.Select((argument, index) => VisitArgument(argument, !IsProjection(node, index)))]);
        if (!_isRelational)
        {
            return call;
        }

        call = LooksAtItems(call) ? WithCurrentItems(call) : call;
        return call.Method.Name switch
        {
            _ when SortKey(call) is { } key => Sort(call, key),
            "GroupBy" => Group(call),
            _ => call,
        };
    }

    private Expression VisitArgument(Expression argument, bool needsSql)
    {
        var outer = _needsSql;
        _needsSql |= needsSql && _isRelational;
        var visited = Visit(argument);
        _needsSql = outer;
        return visited;
    }

    private static LambdaExpression? SortKey(MethodCallExpression call) =>
        call is { Method.Name: "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending", Arguments: [_, var key] }
            ? Lambda(key)
            : null;

    // Code that sorts by a property's name passes any type argument, and means the property's own order.
    private MethodCallExpression WithOwnSortKey(MethodCallExpression call) =>
        SortKey(call) is { } key && context.Model.WithOwnType(key.Body.WithoutUpcasts()) is { } typed ? SortedBy(call, key, typed) : call;

    private static MethodCallExpression Sort(MethodCallExpression call, LambdaExpression key)
    {
        var value = key.Body.WithoutUpcasts();
        return value.Type.Shape() switch
        {
            null => call,
            VenumShape => SortedBy(call, key, VenumQuery.Call(nameof(VenumQuery.Rank), [], value)),
            _ => throw Refusal.OfStoredForm("Sorting", value.Type),
        };
    }

    private static MethodCallExpression SortedBy(MethodCallExpression call, LambdaExpression key, Expression value) => Expression.Call(
        call.Method.DeclaringType!,
        call.Method.Name,
        [key.Parameters[0].Type, value.Type],
        call.Arguments[0],
        Expression.Lambda(value, key.Parameters));

    // This cannot wait for the SQL: EF Core must know that the key is no plain column, to compute it in a subquery.
    private static MethodCallExpression Group(MethodCallExpression call)
    {
        if (Lambda(call.Arguments[1]) is not { } key)
        {
            return call;
        }

        Expression selector = Expression.Lambda(key.Type, CurrentKey(key.Body), key.Parameters);
        return call.Update(null, [call.Arguments[0], selector, .. call.Arguments.Skip(2)]);
    }

    private static Expression CurrentKey(Expression key) => key switch
    {
        ConstantExpression or QueryParameterExpression => key,
        _ when key.Type.VenumInside() is not null => VenumQuery.Wrap(nameof(VenumQuery.Current), key),
        NewExpression composite => composite.Update(composite.Arguments.Select(CurrentKey)),
        MemberInitExpression composite =>
            composite.Update((NewExpression)CurrentKey(composite.NewExpression), composite.Bindings.Select(CurrentKey)),
        UnaryExpression { NodeType: ExpressionType.Convert, Method: null } cast => cast.Update(CurrentKey(cast.Operand)),
        _ => key,
    };

    private static MemberBinding CurrentKey(MemberBinding binding) =>
        binding is MemberAssignment part ? part.Update(CurrentKey(part.Expression)) : binding;

    // Npgsql turns these operators on a plain list into operators on arrays, which cannot see through an alias.
    private static MethodCallExpression WithCurrentItems(MethodCallExpression call) =>
        call.Update(null, call.Arguments.Select((argument, index) =>
    {
        var isList = argument is MethodCallExpression { Method.Name: nameof(Queryable.AsQueryable) }
            || (argument is ParameterQueryRootExpression && index > 0);
        return isList && argument.Type.GenericTypeArguments is [var itemType] && itemType.VenumInside() is not null
            ? CurrentItems(argument, itemType)
            : argument;
    }));

    private static MethodCallExpression CurrentItems(Expression items, Type itemType)
    {
        var item = Expression.Parameter(itemType);
        var current = Expression.Lambda(VenumQuery.Wrap(nameof(VenumQuery.Current), item), item);
        return Expression.Call(typeof(Queryable), nameof(Queryable.Select), [itemType, itemType], items, current);
    }

    protected override Expression VisitExtension(Expression node) =>
        node is ParameterQueryRootExpression { ElementType: var itemType }
        && itemType.AsVenum() is { } venum
        && context.Model.HasSeveralForms(venum)
            ? CurrentItems(node, itemType)
            : base.VisitExtension(node);

    /// <summary>Null where EF Core's own translation serves.</summary>
    private Expression? RewriteContains(Expression source, Expression item)
    {
        if (item.Type.AsVenum() is not { } venum)
        {
            return null;
        }

        var items = Collection(source);
        if (items is QueryParameterExpression || items.Type.Shape() is SetShape)
        {
            return VenumQuery.Call(nameof(VenumQuery.Has), [items.Type, venum.Type], Visit(items), Visit(item), NeedsSql);
        }

        // Npgsql would look for the item in a stored list as it is.
        var member = Expression.Parameter(venum.Type);
        var areConstants = items != source && items.Type.IsAssignableTo(typeof(IEnumerable<>).MakeGenericType(venum.Type));
        return _isRelational && areConstants && context.Model.HasSeveralForms(venum)
            ? Visit(Expression.Call(
                typeof(Queryable), nameof(Queryable.Any), [venum.Type], source, Expression.Lambda(Expression.Equal(member, item), member)))
            : null;
    }

    private MethodCallExpression Overlaps(SetShape set, Expression left, Expression right)
    {
        object AsSet(object? items) => set.Create(((IEnumerable<object?>)items!).OfType<object>());
        var other = right switch
        {
            _ when right.Type.Shape() is SetShape => right,
            QueryParameterExpression local => context.Derive(local.Name, "set", set.Type, AsSet),
            ConstantExpression local => Expression.Constant(AsSet(local.Value), set.Type),
            NewArrayExpression { Expressions: var items } when items.All(item => item is ConstantExpression) =>
                Expression.Constant(AsSet(items.Select(item => ((ConstantExpression)item).Value)), set.Type),
            _ => right,
        };
        return VenumQuery.Call(nameof(VenumQuery.Overlaps), [left.Type, other.Type], Visit(left), Visit(other), NeedsSql);
    }

    // A setter of ExecuteUpdate is a pair: the property, and its new value.
    protected override Expression VisitNew(NewExpression node)
    {
        if (node.Type != typeof(Tuple<Delegate, object>) || Lambda(node.Arguments[0]) is not { } property)
        {
            return base.VisitNew(node);
        }

        var given = node.Arguments[1].WithoutUpcasts();
        var target = property.Body.WithoutUpcasts();
        if (target.Type.Shape() is null && Lambda(given)?.Body.ComesFrom<TypeShape>() != true)
        {
            return node.Update([node.Arguments[0], Visit(node.Arguments[1])]);
        }

        var row = property.Parameters[0];
        var value = Lambda(given) is { } computed ? ReplacingExpressionVisitor.Replace(computed.Parameters[0], row, computed.Body) : given;
        return node.Update(
            [node.Arguments[0], Expression.Lambda(VenumQuery.Wrap(nameof(VenumQuery.Into), NullForNone(Visit(value)), target), row)]);
    }

    // A provider must know that the value can be NULL, or it sets a whole document to NULL.
    private Expression NullForNone(Expression value)
    {
        if (value.Type.Shape() is not OptionalShape optional)
        {
            return value;
        }

        object? OrNull(object? given) => given is null || optional.GetValue(given) is null ? null : given;
        return value switch
        {
            ConstantExpression constant => Expression.Constant(OrNull(constant.Value), value.Type.OrNull()),
            QueryParameterExpression parameter => context.Derive(parameter.Name, "or_null", value.Type.OrNull(), OrNull),
            _ => value,
        };
    }
}
