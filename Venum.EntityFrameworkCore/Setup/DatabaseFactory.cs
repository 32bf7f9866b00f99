using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Venum.EntityFrameworkCore.Saving;

namespace Venum.EntityFrameworkCore.Setup;

/// <summary>Creates the provider's database with Venum's stages among its dependencies.</summary>
/// <remarks>
/// Each stage wraps the service that the provider or the user has registered, so those keep working.
/// Wrapping the registrations would depend on whether UseVenum comes before or after the provider, and ReplaceService would undo it.
/// </remarks>
internal sealed class DatabaseFactory
{
    private ObjectFactory? _createDatabase;

    public IDatabase Create(IServiceProvider scope)
    {
        var services = new Substituted(scope);
        _createDatabase ??= ActivatorUtilities.CreateFactory(OriginalType(scope), []);
        return (IDatabase)_createDatabase(services, null);
    }

    private static ServiceDescriptor FindOriginal(IDbContextOptions options)
    {
        var services = new ServiceCollection();
        var earlier = options.Extensions.TakeWhile(extension => extension is not VenumOptionsExtension);
        foreach (var extension in earlier.Union(options.Extensions.Where(extension => extension.Info.IsDatabaseProvider)))
        {
            extension.ApplyServices(services);
        }

        return services.Last(service => service.ServiceType == typeof(IDatabase));
    }

    private static Type OriginalType(IServiceProvider scope)
    {
        var original = FindOriginal(scope.GetRequiredService<IDbContextOptions>());
        return original.ImplementationType ?? original.ImplementationFactory!(scope).GetType();
    }

    private sealed class Substituted(IServiceProvider scope) : IServiceProvider
    {
        public object? GetService(Type serviceType) => scope.GetService(serviceType) switch
        {
            DatabaseDependencies database => database with
            {
                QueryCompilationContextFactory = new StagedCompilations(database.QueryCompilationContextFactory, scope),
            },
            RelationalDatabaseDependencies saving => saving with { BatchPreparer = new SavingStage(saving.BatchPreparer, scope) },
            var other => other,
        };
    }
}
