using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Query.Sql;

namespace Venum.EntityFrameworkCore.Query.Translation;

/// <summary>
/// An operation that Venum has accepted. Its SQL is built last, so whatever else touches a stored value in the tree is not Venum's.
/// </summary>
/// <param name="operation">Tells it from other operations on the same operands.</param>
/// <param name="operands">What it works on.</param>
/// <param name="mapping">How its result is stored.</param>
/// <param name="build">Its SQL.</param>
/// <param name="type">The type of its result, if that is not the mapping's.</param>
internal sealed class PendingSql(
    object operation, SqlExpression[] operands, RelationalTypeMapping mapping, SqlBuilder build, Type? type = null)
    : SqlExpression((type ?? mapping.ClrType).WithoutNullable(), mapping)
{
    public object Operation => operation;

    public IReadOnlyList<SqlExpression> Operands => operands;

    /// <summary>Whether it stands outside a projection, so that a member of it cannot be read in memory.</summary>
    public bool NeedsSql { get; init; }

    public SqlExpression Build(QuerySql sql, IReadOnlyList<SqlExpression> finished) => build(sql, finished);

    public override Expression Quote() => throw new NotSupportedException("A query on Venum's types cannot be precompiled.");

    public override bool Equals(object? obj) =>
        obj is PendingSql other && Type == other.Type && operation.Equals(other.Operation) && operands.SequenceEqual(other.Operands);

    public override int GetHashCode() => HashCode.Combine(operation, operands[0]);

    protected override Expression VisitChildren(ExpressionVisitor visitor)
    {
        var visited = Array.ConvertAll(operands, operand => (SqlExpression)visitor.Visit(operand));
        return visited.SequenceEqual(operands, ReferenceEqualityComparer.Instance)
            ? this
            : new PendingSql(operation, visited, TypeMapping!, build, Type) { NeedsSql = NeedsSql };
    }

    protected override void Print(ExpressionPrinter expressionPrinter)
    {
        expressionPrinter.Append($"{operation}(").VisitCollection(operands);
        expressionPrinter.Append(")");
    }
}
