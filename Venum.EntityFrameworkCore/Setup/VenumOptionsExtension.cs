using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Venum.EntityFrameworkCore.Query;
using Venum.EntityFrameworkCore.Query.Translation;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Setup;

/// <summary>Registers the plug-ins, and the stages around the provider's own.</summary>
internal sealed class VenumOptionsExtension : IDbContextOptionsExtension
{
    public DbContextOptionsExtensionInfo Info => new ExtensionInfo(this);

    public void ApplyServices(IServiceCollection services)
    {
        new EntityFrameworkRelationalServicesBuilder(services)
            .TryAdd<IRelationalTypeMappingSourcePlugin, TypeMappingPlugin>()
            .TryAdd<ITypeMappingSourcePlugin, TypeMappingPlugin>()
            .TryAdd<IConventionSetPlugin, PropertyConvention>()
            .TryAdd<IMemberTranslatorPlugin, MemberTranslator>()
            .TryAdd<IMethodCallTranslatorPlugin, MethodTranslator>()
            .TryAdd<IInterceptor, RawSqlGuard>();
        services.TryAddSingleton<DatabaseFactory>();
        services.TryAddSingleton<CaseData>();
        services.Replace(ServiceDescriptor.Scoped(scope => scope.GetRequiredService<DatabaseFactory>().Create(scope)));
    }

    public void Validate(IDbContextOptions options)
    {
        var provider = options.Extensions.FirstOrDefault(extension => extension.Info.IsDatabaseProvider);
        if (provider is not RelationalOptionsExtension && provider?.GetType().Name != "InMemoryOptionsExtension")
        {
            throw new InvalidOperationException("UseVenum needs a relational provider, or the InMemory provider.");
        }

#if NET11_0_OR_GREATER
        EfCore.RefuseOlder(provider);
#endif
        var core = options.FindExtension<CoreOptionsExtension>();
        if (core?.InternalServiceProvider is { } services && services.GetService<DatabaseFactory>() is null)
        {
            throw new InvalidOperationException(
                "UseVenum cannot add its services to the provider that UseInternalServiceProvider gives. " +
                "Remove that call, and pass your own services with ReplaceService or UseApplicationServiceProvider.");
        }

        if (core?.ReplacedServices?.ContainsKey((typeof(IDatabase), null)) == true)
        {
            throw new InvalidOperationException(
                "UseVenum cannot check queries where ReplaceService replaces IDatabase. " +
                "Register yours in an options extension, before UseVenum.");
        }
    }

    private sealed class ExtensionInfo(IDbContextOptionsExtension extension) : DbContextOptionsExtensionInfo(extension)
    {
        public override bool IsDatabaseProvider => false;

        public override string LogFragment => "using Venum ";

        public override int GetServiceProviderHashCode() => 0;

        public override bool ShouldUseSameServiceProvider(DbContextOptionsExtensionInfo other) => other is ExtensionInfo;

        public override void PopulateDebugInfo(IDictionary<string, string> debugInfo) => debugInfo["Venum"] = "1";
    }
}
