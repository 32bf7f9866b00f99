using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Adds parameters that are computed from another each time the query runs.</summary>
internal static class RuntimeParameters
{
    public static QueryParameterExpression Derive(
        this QueryCompilationContext context, string source, string suffix, Type type, Func<object?, object?> compute)
    {
        Func<QueryContext, object?> read = running => compute(running.Parameters[source]);
        var query = QueryCompilationContext.QueryContextParameter;
        var value = Expression.Convert(Expression.Invoke(Expression.Constant(read), query), type);
        return context.RegisterRuntimeParameter($"{source}__{suffix}", Expression.Lambda(value, query));
    }

    public static Type OrNull(this Type type) => type.IsValueType ? typeof(Nullable<>).MakeGenericType(type.WithoutNullable()) : type;
}
