using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Venum.EntityFrameworkCore.Query;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore;

/// <summary>Registers the plug-ins. None replaces a service, so other extensions keep working.</summary>
internal sealed class VenumOptionsExtension : IDbContextOptionsExtension
{
    public DbContextOptionsExtensionInfo Info => new ExtensionInfo(this);

    public void ApplyServices(IServiceCollection services) => new EntityFrameworkRelationalServicesBuilder(services)
        .TryAdd<IRelationalTypeMappingSourcePlugin, TypeMappingPlugin>()
        .TryAdd<IConventionSetPlugin, PropertyConvention>()
        .TryAdd<IMemberTranslatorPlugin, MemberTranslator>()
        .TryAdd<IMethodCallTranslatorPlugin, MethodTranslator>()
        .TryAdd<IInterceptor, QueryInterceptor>()
        .TryAdd<IInterceptor, FallbackKeeper>();

    public void Validate(IDbContextOptions options)
    {
        if (!options.Extensions.OfType<RelationalOptionsExtension>().Any())
        {
            throw new InvalidOperationException("UseVenum needs a relational provider. For tests without a server, use SQLite in memory.");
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
