using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;
using Venum.EntityFrameworkCore.Query.Sql;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Builds the SQL for those operations, and checks every other use of a stored value in the finished tree.</summary>
internal sealed class SqlStage(IQueryTranslationPostprocessorFactory earlier, IServiceProvider services)
    : IQueryTranslationPostprocessorFactory
{
    public QueryTranslationPostprocessor Create(QueryCompilationContext queryCompilationContext)
    {
        var postprocessor = earlier.Create(queryCompilationContext);
        return queryCompilationContext is RelationalQueryCompilationContext relational
            ? new Postprocessor(postprocessor, services, relational)
            : postprocessor;
    }

    private sealed class Postprocessor(
        QueryTranslationPostprocessor earlier, IServiceProvider services, RelationalQueryCompilationContext context)
        : QueryTranslationPostprocessor(services.GetRequiredService<QueryTranslationPostprocessorDependencies>(), context)
    {
        private readonly SqlRewriter _rewriter = new(new QuerySql(context, services));

        public override Expression Process(Expression query) => _rewriter.Visit(earlier.ProcessKeepingCasts(query));
    }
}
