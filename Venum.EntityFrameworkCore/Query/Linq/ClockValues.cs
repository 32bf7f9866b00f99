using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Linq;

/// <summary>
/// Computes a date that needs no row, such as <c>DateTime.UtcNow.AddDays(-3)</c>, in the program, where it meets a case's date.
/// SQLite has no clock with an offset, and no database knows the time zone by which .NET converts between the two types of date.
/// </summary>
internal sealed class ClockValues(QueryCompilationContext context)
{
    private int _count;

    public BinaryExpression Rewrite(BinaryExpression comparison) => (comparison.Left, comparison.Right) switch
    {
        var (left, right) when !IsDate(left.Type) || !IsDate(right.Type) => comparison,
        var (left, right) when left.ComesFrom<UnionShape>() => comparison.Update(left, comparison.Conversion, Computed(right)),
        var (left, right) when right.ComesFrom<UnionShape>() => comparison.Update(Computed(left), comparison.Conversion, right),
        _ => comparison,
    };

    private static bool IsDate(Type type) => (type.Shape() is OptionalShape optional ? optional.ValueType : type.WithoutNullable())
        is var plain && IsOfTime(plain) && plain != typeof(TimeSpan);

    private static bool NeedsNoRow(Expression? value) => value switch
    {
        null or ConstantExpression or QueryParameterExpression => true,
        MemberExpression member => IsOfTime(member.Member.DeclaringType) && NeedsNoRow(member.Expression),
        MethodCallExpression call => IsOfTime(call.Method.DeclaringType) && NeedsNoRow(call.Object) && call.Arguments.All(NeedsNoRow),
        NewExpression creation => IsOfTime(creation.Type) && creation.Arguments.All(NeedsNoRow),
        UnaryExpression unary => NeedsNoRow(unary.Operand),
        BinaryExpression binary => NeedsNoRow(binary.Left) && NeedsNoRow(binary.Right),
        _ => false,
    };

    private static bool IsOfTime(Type? type) =>
        type == typeof(DateTime) || type == typeof(DateTimeOffset) || type == typeof(DateOnly) || type == typeof(TimeSpan);

    private Expression Computed(Expression value) => value.WithoutUpcasts() is ConstantExpression or QueryParameterExpression
        || !NeedsNoRow(value)
            ? value
            : context.RegisterRuntimeParameter(
                $"venum_date{_count++}",
                Expression.Lambda(new ParameterReader().Visit(value), QueryCompilationContext.QueryContextParameter));

    private sealed class ParameterReader : ExpressionVisitor
    {
        protected override Expression VisitExtension(Expression node) =>
            RuntimeParameters.Read(((QueryParameterExpression)node).Name, node.Type, given => given);
    }
}
