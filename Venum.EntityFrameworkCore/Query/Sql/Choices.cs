using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>The expressions that give one of several values unchanged: CASE, COALESCE and a scalar subquery.</summary>
internal static class Choices
{
    /// <summary>Null for any other expression.</summary>
    public static IReadOnlyList<SqlExpression>? ResultsOf(SqlExpression value) => value switch
    {
        CaseExpression choice => [.. choice.WhenClauses.Select(clause => clause.Result).Append(choice.ElseResult).OfType<SqlExpression>()],
        SqlFunctionExpression { Name: "COALESCE", IsBuiltIn: true } coalesce => coalesce.Arguments,
        ScalarSubqueryExpression subquery => [subquery.Subquery.Projection[0].Expression],
        _ => null,
    };

    /// <summary>The results through any depth of choices; any other expression is its own.</summary>
    public static IEnumerable<SqlExpression> LeavesOf(SqlExpression value) => ResultsOf(value)?.SelectMany(LeavesOf) ?? [value];

    /// <summary>The same choice among other values, with their mapping.</summary>
    public static SqlExpression With(SqlExpression value, IReadOnlyList<SqlExpression> results) => value switch
    {
        CaseExpression choice => new CaseExpression(
            choice.Operand,
            [.. choice.WhenClauses.Zip(results, (clause, result) => new CaseWhenClause(clause.Test, result))],
            choice.ElseResult is null ? null : results[^1]),
        ScalarSubqueryExpression subquery => new ScalarSubqueryExpression(subquery.Subquery.WithProjection(results)),
        _ => new SqlFunctionExpression(
            "COALESCE", results, nullable: true, results.Select(_ => false), results[0].Type, results[0].TypeMapping),
    };

    public static List<SqlExpression> Projected(this SelectExpression select) =>
        [.. select.Projection.Select(projection => projection.Expression)];

    public static SelectExpression WithProjection(this SelectExpression select, IReadOnlyList<SqlExpression> values)
    {
        if (select.Projected().SequenceEqual(values, ReferenceEqualityComparer.Instance))
        {
            return select;
        }

        List<ProjectionExpression> projection = [.. select.Projection.Zip(values, (column, value) => column.Update(value))];
        return select.Update(
            select.Tables, select.Predicate, select.GroupBy, select.Having, projection, select.Orderings, select.Offset, select.Limit);
    }
}
