using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;
using Venum.EntityFrameworkCore.Query.Linq;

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
