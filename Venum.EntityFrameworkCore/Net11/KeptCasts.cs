using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Venum.EntityFrameworkCore.Query.Sql;

namespace Venum.EntityFrameworkCore;

/// <summary>Hides the casts to and from Venum's types while EF Core 11 drops each cast that keeps the column's type.</summary>
/// <remarks>Such a cast does nothing in SQL, but it says whether the query means a value or its stored form.</remarks>
internal static class KeptCasts
{
    public static Expression Hide(Expression query) => new Replacer(node =>
        node is SqlUnaryExpression { OperatorType: ExpressionType.Convert } cast && (IsOurs(cast) || IsOurs(cast.Operand))
            ? new Hidden(cast)
            : node).Visit(query);

    public static Expression Restore(Expression query) => new Replacer(node => node is Hidden hidden ? hidden.Cast : node).Visit(query);

    // The items of a list have no mapping yet.
    private static bool IsOurs(SqlExpression value) => QuerySql.IsGuarded(value.TypeMapping) || value.Type.Shape() is not null;

    private sealed class Replacer(Func<Expression, Expression> replace) : ExpressionVisitor
    {
        protected override Expression VisitExtension(Expression node) => node is ShapedQueryExpression query
            ? query.UpdateQueryExpression(Visit(query.QueryExpression)).UpdateShaperExpression(Visit(query.ShaperExpression))
            : replace(base.VisitExtension(node));
    }

    private sealed class Hidden(SqlUnaryExpression cast) : SqlExpression(cast.Type, cast.TypeMapping)
    {
        public SqlUnaryExpression Cast => cast;

        public override Expression Quote() => cast.Quote();

        public override bool Equals(object? obj) => obj is Hidden other && cast.Equals(other.Cast);

        public override int GetHashCode() => cast.GetHashCode();

        protected override Expression VisitChildren(ExpressionVisitor visitor) =>
            visitor.Visit(cast.Operand) is SqlExpression operand && operand != cast.Operand ? new Hidden(cast.Update(operand)) : this;

        protected override void Print(ExpressionPrinter expressionPrinter) => expressionPrinter.Visit(cast);
    }
}
