using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Venum.EntityFrameworkCore.Query.Translation;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Sql;

// The part for expressions.
internal sealed partial class SqlRewriter
{
    private SqlExpression VisitValue(SqlExpression node) => node switch
    {
        PendingSql pending => pending.Build(sql, [.. pending.Operands.Select(Rewrite)]),
        ColumnExpression column => VisitColumn(sql.Sources.Bind(column)),
        SqlConstantExpression or SqlParameterExpression => VisitLocal(node),
        SqlBinaryExpression { OperatorType: ExpressionType.Equal or ExpressionType.NotEqual } equality => VisitEquality(equality),
        SqlBinaryExpression order when order.Type == typeof(bool) && order.Left.Type != typeof(bool) => VisitOrder(order),
        SqlUnaryExpression { OperatorType: ExpressionType.Convert } cast => VisitCast(cast),
        SqlFunctionExpression { Name: "NULLIF", Arguments: [var value, var other] } when QuerySql.IsGuarded(value.TypeMapping) =>
            sql.When(Rewrite(sql.Factory.NotEqual(value, other)), Rewrite(value)),
        _ when KnownOperations.DistinctOperand(node) is { } counted && counted.TypeMapping.ValueMapping() is not null =>
            throw Refusal.Of("Counting distinct values", counted.Type, "SQL would leave none out", "Call Get after a test for IsSome"),
        InExpression test => VisitIn(test),
        _ => VisitOperation(node),
    };

    private SqlExpression VisitColumn(ColumnExpression column)
    {
        var mapping = sql.Sources.MappingOf(column) ?? column.TypeMapping!;
        mapping = mapping.ValueMapping() ?? mapping;
        return QuerySql.IsJson(mapping) && sql.Sources.IsFieldOfDocument(column) ? sql.Json.OutOfString(column, mapping)
            : mapping == column.TypeMapping ? column
            : sql.Remap(column, mapping);
    }

    // EF Core would take none, which is no null in C#, for a value that is not NULL.
    private SqlExpression VisitLocal(SqlExpression local)
    {
        if (local.TypeMapping.ValueMapping() is not { } mapping)
        {
            return local;
        }

        static object? ValueOf(object? given) => given?.GetType().Shape() is OptionalShape optional ? optional.GetValue(given) : given;
        return local is SqlConstantExpression constant
            ? sql.Factory.Constant(ValueOf(constant.Value), mapping.ClrType, constant.IsSensitive, mapping)
            : sql.Derive((SqlParameterExpression)local, "value", mapping, ValueOf);
    }

    private SqlExpression VisitEquality(SqlBinaryExpression node)
    {
        Conversions.Check([node.Left, node.Right]);
        var (left, right) = (Rewrite(node.Left), Rewrite(node.Right));
        if (!IsGuarded(node.Left) && !IsGuarded(left) && !IsGuarded(right) && !node.Left.TypeMapping.IsDocument())
        {
            return IsData(node.Left) || IsData(node.Right)
                ? node.Update(WithComparableDigits(left), WithComparableDigits(right))
                : node.Update(left, right);
        }

        var equal = node.Left.TypeMapping.ValueMapping() is null
            ? _comparisons.Equal(left, right)
            : _comparisons.EqualOptionals(left, right);
        return node.OperatorType == ExpressionType.Equal ? equal : sql.Factory.Not(equal);
    }

    private static bool IsData(SqlExpression value) => value switch
    {
        SqlUnaryExpression unary => IsData(unary.Operand),
        SqlBinaryExpression binary => IsData(binary.Left) || IsData(binary.Right),
        _ => Choices.LeavesOf(value).Any(leaf => leaf is PendingSql),
    };

    // SQLite compares decimals as text, in which an integer that is cast lacks the ".0".
    private SqlExpression WithComparableDigits(SqlExpression value) =>
        sql.Dialect == Dialect.Sqlite
        && value is SqlUnaryExpression { OperatorType: ExpressionType.Convert, TypeMapping: { Converter: null } mapping }
        && value.Type == typeof(decimal)
            ? sql.Function("ef_add", mapping, value, sql.Constant(0m))
            : value;

    private SqlExpression VisitOrder(SqlBinaryExpression order)
    {
        Conversions.Check([order.Left, order.Right]);
        return VisitOperation(order);
    }

    private SqlExpression VisitIn(InExpression node)
    {
        // A list's none would be sent as a value, and match no NULL.
        if (node.Item.TypeMapping.ValueMapping() is not null && node.Values is null)
        {
            throw Refusal.OfStoredForm("Contains", node.Item.Type);
        }

        static List<SqlExpression> Compared(InExpression test) => [test.Item, .. test.Values ?? test.Subquery?.Projected() ?? []];
        Conversions.Check(Compared(node));
        var visited = (InExpression)base.VisitExtension(node);
        return Compared(visited).Exists(IsGuarded) ? _comparisons.In(visited) : visited;
    }

    private SqlExpression VisitCast(SqlUnaryExpression cast)
    {
        var operand = Rewrite(cast.Operand);
        var target = cast.TypeMapping.ValueMapping() ?? cast.TypeMapping!;
        if (Ticks.AreIn(target))
        {
            // EF Core gave the cast the mapping of what it is compared with, and no cast of SQL's makes ticks.
            return (operand.Type == target.ClrType ? sql.Restate(operand, target) : null)
                ?? throw Refusal.OfStoredForm("A conversion", target.ClrType);
        }

        var isUpcast = IsGuarded(cast) && operand.Type.IsAssignableTo(target.ClrType) && target.ElementTypeMapping is null;
        if (operand is SqlConstantExpression or SqlParameterExpression && (!isUpcast || cast.Operand.Type == cast.Type))
        {
            // The cast gives a literal its type in SQL.
            return IsGuarded(cast)
                ? sql.Cast(IsGuarded(operand) ? QuerySql.Adopt(operand, target)! : operand, target)
                : cast.Update(operand);
        }

        if (Ticks.AreIn(operand.TypeMapping))
        {
            throw Refusal.OfStoredForm("A conversion", operand.Type);
        }

        // From one of Venum's types to another, as into an optional, the stored value stays what it is.
        if (isUpcast)
        {
            return operand;
        }

        // Otherwise the user asks for the stored value, or says that a value is one.
        operand = VenumStorage.Of(operand.TypeMapping) is null ? operand : sql.Venums.Current(operand);
        return target == cast.TypeMapping ? cast.Update(operand) : sql.Cast(operand, target);
    }

    private SqlExpression VisitOperation(SqlExpression node)
    {
        Conversions.Check([node]);
        var visited = (SqlExpression)base.VisitExtension(node);
        if (Choices.ResultsOf(visited) is { } results && visited is not CaseExpression { Operand.TypeMapping.Converter: not null })
        {
            return IsGuarded(node) || results.Any(IsGuarded) ? Choices.With(visited, sql.Alike(results)) : visited;
        }

        if (KnownOperations.HasInferredMapping(visited))
        {
            return WithOwnMapping(visited);
        }

        var result = new KnownOperations(sql, _isInSetter).Check(visited);
        if (result is JsonScalarExpression && IsGuarded(result))
        {
            var mapping = result.TypeMapping.ValueMapping() ?? result.TypeMapping!;
            return sql.Remap(result, sql.Data.InDocument(mapping));
        }

        return result.TypeMapping.ValueMapping() is { } value ? sql.Remap(result, value) : result;
    }

    private SqlFunctionExpression WithOwnMapping(SqlExpression value) => value switch
    {
        SqlFunctionExpression function when Ticks.AreIn(function.TypeMapping) =>
            function.ApplyTypeMapping(sql.Mappings.FindMapping(function.Type)),
        _ => throw QuerySql.Mismatch(value.Type),
    };

    private static bool IsGuarded(SqlExpression value) => QuerySql.IsGuarded(value.TypeMapping);
}
