using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Adds parameters that are computed from another each time the query runs.</summary>
internal static class RuntimeParameters
{
    public static QueryParameterExpression Derive(
        this QueryCompilationContext context, string source, string suffix, Type type, Func<object?, object?> compute) =>
        context.RegisterRuntimeParameter(
            $"{source}__{suffix}", Expression.Lambda(Read(source, type, compute), QueryCompilationContext.QueryContextParameter));

    /// <summary>The expression that computes a value from a parameter of the running query.</summary>
    public static Expression Read(string source, Type type, Func<object?, object?> compute)
    {
        Func<QueryContext, object?> read = running => compute(running.Parameters[source]);
        return Expression.Convert(Expression.Invoke(Expression.Constant(read), QueryCompilationContext.QueryContextParameter), type);
    }

    public static Type OrNull(this Type type) => type.IsValueType ? typeof(Nullable<>).MakeGenericType(type.WithoutNullable()) : type;
}
