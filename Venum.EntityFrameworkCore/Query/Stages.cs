using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;
using Venum.EntityFrameworkCore.Query.Linq;
using Venum.EntityFrameworkCore.Query.Sql;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Marks the operations on Venum's types once the query is whole: its filters added and its navigations expanded.</summary>
internal sealed class LinqStage(IQueryTranslationPreprocessorFactory earlier, IServiceProvider services)
    : IQueryTranslationPreprocessorFactory
{
    public QueryTranslationPreprocessor Create(QueryCompilationContext queryCompilationContext) =>
        new Preprocessor(
            earlier.Create(queryCompilationContext),
            services.GetRequiredService<QueryTranslationPreprocessorDependencies>(),
            queryCompilationContext);

    private sealed class Preprocessor(
        QueryTranslationPreprocessor earlier, QueryTranslationPreprocessorDependencies dependencies, QueryCompilationContext context)
        : QueryTranslationPreprocessor(dependencies, context)
    {
        public override Expression Process(Expression query) =>
            new LinqRewriter(QueryCompilationContext).Visit(earlier.Process(new SetShield().Visit(query)));
    }
}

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
