using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Rewrites each query once, when it is compiled. Captured variables are parameters by then, so no value is baked in.</summary>
internal sealed class QueryInterceptor : IQueryExpressionInterceptor
{
    public Expression QueryCompilationStarting(Expression queryExpression, QueryExpressionEventData eventData) =>
        SpellingRewriter.Rewrite(new OperationRewriter().Visit(queryExpression), eventData.Context!.Model);
}
