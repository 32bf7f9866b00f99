using System.Reflection;
using Microsoft.EntityFrameworkCore.Query;
using Venum.EntityFrameworkCore.Query;

namespace Venum.EntityFrameworkCore.Setup;

/// <summary>Puts Venum's stages into each compilation of a query, whichever factory made it.</summary>
/// <remarks>The fields are private. But a factory that another extension has decorated cannot be made anew with other services.</remarks>
internal sealed class StagedCompilations(IQueryCompilationContextFactory factory, IServiceProvider services)
    : IQueryCompilationContextFactory
{
    public QueryCompilationContext Create(bool async) => WithStages(factory.Create(async));

#pragma warning disable EF9100 // Venum's own operations refuse to be precompiled, and other queries are left as they are.
    public QueryCompilationContext CreatePrecompiled(bool async) => WithStages(factory.CreatePrecompiled(async));
#pragma warning restore EF9100

    private QueryCompilationContext WithStages(QueryCompilationContext context)
    {
        Wrap<IQueryTranslationPreprocessorFactory>(context, earlier => new LinqStage(earlier, services));
        Wrap<IQueryTranslationPostprocessorFactory>(context, earlier => new SqlStage(earlier, services));
        return context;
    }

    private static void Wrap<TStage>(QueryCompilationContext context, Func<TStage, TStage> wrap)
    {
        var fields = typeof(QueryCompilationContext).GetFields(BindingFlags.Instance | BindingFlags.NonPublic);
        var field = Array.Find(fields, candidate => candidate.FieldType == typeof(TStage)) ?? throw new NotSupportedException(
            "This version of EF Core does not let Venum check its queries. Update Venum.EntityFrameworkCore.");
        field.SetValue(context, wrap((TStage)field.GetValue(context)!));
    }
}
