using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore.Query;
using Venum.Shapes;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Rewrites, or refuses, each operation that EF Core would otherwise apply to the stored text, and so get wrong.</summary>
internal sealed class OperationRewriter : ExpressionVisitor
{
    protected override Expression VisitBinary(BinaryExpression node)
    {
        var (left, right) = (WithoutUpcasts(node.Left), WithoutUpcasts(node.Right));
        return node.NodeType switch
        {
            ExpressionType.LessThan or ExpressionType.LessThanOrEqual or ExpressionType.GreaterThan or ExpressionType.GreaterThanOrEqual
                when IsOfVenumBase(node.Method) => Expression.MakeBinary(node.NodeType, Rank(left), Rank(right)),
            ExpressionType.Equal when RewriteEquality(left, right) is { } equal => equal,
            ExpressionType.NotEqual when RewriteEquality(left, right) is { } equal => Expression.Not(equal),
            _ => base.VisitBinary(node),
        };
    }

    protected override Expression VisitTypeBinary(TypeBinaryExpression node) =>
        WithoutUpcasts(node.Expression) is var value && value.Type.Shape() is VenumShape or UnionShape
            ? VenumQuery.Call(nameof(VenumQuery.Is), Visit(value), node.TypeOperand)
            : base.VisitTypeBinary(node);

    protected override Expression VisitMember(MemberExpression node) => node.Expression switch
    {
        { } union when CaseTestedBy(node.Member) is { } caseType => Visit(Expression.TypeIs(union, caseType)),
        { } json when IsJsonValue(json) => node.Update(OnlyInMemory(json, json.Type)),
        _ => base.VisitMember(node),
    };

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        Expression[] operands = [.. node.Arguments.Prepend(node.Object).OfType<Expression>().Select(WithoutUpcasts)];
        var isLinq = node.Method.IsGenericMethod && (node.Method.DeclaringType == typeof(Queryable) || node.Method.DeclaringType == typeof(Enumerable));
        return (node.Method.Name, operands) switch
        {
            (nameof(Equals), [var left, var right]) when RewriteEquality(left, right) is { } equal => equal,
            (nameof(IComparable.CompareTo), [var left, var right]) when left.Type.AsVenum() is not null => Expression.Call(Rank(left), nameof(int.CompareTo), null, Rank(right)),
            (nameof(Enumerable.Contains), [var source, var item, ..]) when item.Type.Shape() is not null => RewriteContains(node, source, item),
            _ when node.Object is { } json && IsJsonValue(json) => node.Update(OnlyInMemory(json, json.Type), Visit(node.Arguments)),
            (_, [var json, ..]) when isLinq && IsJsonValue(json) =>
                node.Update(null, [OnlyInMemory(json, node.Method.GetParameters()[0].ParameterType), .. Visit(node.Arguments).Skip(1)]),
            _ when isLinq => RewriteLinq((MethodCallExpression)base.VisitMethodCall(node)),
            _ => base.VisitMethodCall(node),
        };
    }

    private static bool IsJsonValue(Expression node) => WithoutUpcasts(node).Type.IsStoredAsJson() && Nullable.GetUnderlyingType(node.Type) is null;

    private static bool IsOfVenumBase(MethodInfo? method) => method?.DeclaringType is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(Venum<>);

    private static Expression WithoutUpcasts(Expression node) =>
        node is UnaryExpression { NodeType: ExpressionType.Convert, Method: null } cast && cast.Type.IsAssignableFrom(cast.Operand.Type) ? WithoutUpcasts(cast.Operand) : node;

    /// <summary>The case that a union's generated Is property tests for.</summary>
    private static Type? CaseTestedBy(MemberInfo member)
    {
        if (member is not { DeclaringType: { } union, Name: ['I', 's', .. var name] } || union.Shape() is not UnionShape
            || !member.IsDefined(typeof(JsonIgnoreAttribute)) || union.GetProperty(member.Name + "_") is not null || union.GetNestedType(name) is not { } nested)
        {
            return null;
        }

        return nested.IsGenericTypeDefinition ? nested.MakeGenericType(union.GenericTypeArguments) : nested;
    }

    private static InvalidOperationException Refuse(string operation, Type type, string remedy) =>
        new($"{operation} cannot be translated to SQL for {TypeNames.Of(type)}, because the database would compare stored text and not values. {remedy}.");

    private static InvalidOperationException RefuseForJson(string operation, Type type) =>
        Refuse(operation, type, "Filter with 'is', Contains or IsSome, or call AsEnumerable first to go on in memory");

    private static MethodCallExpression RewriteLinq(MethodCallExpression call)
    {
        var (name, types) = (call.Method.Name, call.Method.GetGenericArguments());
        switch (name)
        {
            case "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending" when call.Arguments is [_, var selector]:
                return (selector is UnaryExpression quote ? quote.Operand : selector) is LambdaExpression key ? Sort(call, name, key) : call;
            case "Order" or "OrderDescending" when call.Arguments.Count == 1:
                var item = Expression.Parameter(types[0]);
                return Sort(call, name.Replace("Order", "OrderBy", StringComparison.Ordinal), Expression.Lambda(item, item));
            case "Min" or "Max" when call.Type.Shape() is not null:
            case "MinBy" or "MaxBy" when types[^1].Shape() is not null:
                throw Refuse(name, types[^1], "Use OrderBy and First");
            case "Distinct" or "Union" or "Intersect" or "Except" when types[0].IsStoredAsJson():
                throw RefuseForJson(name, types[0]);
            case "GroupBy" when types[1].IsStoredAsJson():
                throw RefuseForJson(name, types[1]);
            case "Join" or "LeftJoin" or "RightJoin" or "GroupJoin" when types[2].IsStoredAsJson():
                throw RefuseForJson(name, types[2]);
            default:
                return call;
        }
    }

    private static MethodCallExpression Sort(MethodCallExpression call, string name, LambdaExpression key)
    {
        var value = WithoutUpcasts(key.Body);
        var sortKey = value.Type.Shape() switch
        {
            VenumShape => VenumQuery.Call(nameof(VenumQuery.Rank), value),
            not null => throw Refuse(name, value.Type, "Sort by a venum or a plain value"),
            _ when value.Type == typeof(object) && value is MethodCallExpression { Method.Name: "Property" } => VenumQuery.Call(nameof(VenumQuery.SortKey), value),
            _ => null,
        };
        return sortKey is null ? call : Expression.Call(call.Method.DeclaringType!, name, [key.Parameters[0].Type, sortKey.Type], call.Arguments[0], Expression.Lambda(sortKey, key.Parameters));
    }

    private MethodCallExpression OnlyInMemory(Expression value, Type type) =>
        VenumQuery.Call(nameof(VenumQuery.OnlyInMemory), Expression.Convert(Visit(WithoutUpcasts(value)), typeof(object)), type);

    private MethodCallExpression Rank(Expression value) => VenumQuery.Call(nameof(VenumQuery.Rank), Visit(value));

    /// <summary>Null where EF Core's own equality is right.</summary>
    private Expression? RewriteEquality(Expression left, Expression right)
    {
        if (left is ConstantExpression { Value: null } || right is ConstantExpression { Value: null })
        {
            return null;
        }

        if (left.Type.IsStoredAsJson() || right.Type.IsStoredAsJson())
        {
            throw RefuseForJson("Equality", left.Type);
        }

        if (left.Type.IsOptional() && left.Type == right.Type && Nullable.GetUnderlyingType(left.Type) is null)
        {
            // None is NULL in the database but no null in C#, so EF Core's own handling of nulls would not apply.
            var (leftValue, rightValue) = (Expression.Call(left, "Get", null), Expression.Call(right, "Get", null));
            return Visit(Expression.AndAlso(
                Expression.Equal(Expression.Property(left, "IsSome"), Expression.Property(right, "IsSome")),
                Expression.OrElse(Expression.Property(left, "IsNone"), Expression.Equal(leftValue, rightValue))));
        }

        return null;
    }

    private Expression RewriteContains(MethodCallExpression call, Expression source, Expression item)
    {
        if (item.Type.AsVenum() is not { } venum)
        {
            throw RefuseForJson("Contains", item.Type);
        }

        var sequenceType = typeof(IEnumerable<>).MakeGenericType(venum.Type);
        if (source.Type.Shape() is SetShape set)
        {
            // A local set becomes an ordinary list of parameters, which any database can match against an index.
            var local = source switch
            {
                QueryParameterExpression parameter => new QueryParameterExpression(parameter.Name, sequenceType),
                ConstantExpression { Value: IEnumerable<object> constants } => Expression.NewArrayInit(venum.Type, constants.Select(constant => Expression.Constant(constant, venum.Type))),
                _ => (Expression?)null,
            };
            return local is not null ? Expression.Call(typeof(Enumerable), nameof(Enumerable.Contains), [venum.Type], local, Visit(item))
                : source.Type == set.Type ? Expression.Call(Visit(source), nameof(Enumerable.Contains), null, Visit(item))
                : base.VisitMethodCall(call);
        }

        // The items of a stored list may be under other spellings too.
        if (venum.HasOtherSpellings() && source is MemberExpression && source.Type.IsAssignableTo(sequenceType))
        {
            var element = Expression.Parameter(venum.Type);
            return Expression.Call(typeof(Enumerable), nameof(Enumerable.Any), [venum.Type], Visit(source), Expression.Lambda(Expression.Equal(element, Visit(item)), element));
        }

        return base.VisitMethodCall(call);
    }
}
