using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Venum beside other code that changes the services of EF Core.</summary>
public class ExtensionTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_decorated_compiler_keeps_Venums_stages_and_its_own_work(bool isVenumFirst)
    {
        var builder = new DbContextOptionsBuilder<Ledger>().UseSqlite();
        ((IDbContextOptionsBuilderInfrastructure)(isVenumFirst ? builder.UseVenum() : builder)).AddOrUpdateExtension(new Decorating());
        using var db = new Ledger(builder.UseVenum().Options);

        db.Entries.OrderBy(entry => entry.Level).ToQueryString().ShouldMatch("(?s)-- decorated.*ORDER BY CASE");
    }

    [Fact]
    public void A_provider_of_services_that_lacks_Venums_is_refused()
    {
        using var services = new ServiceCollection().AddEntityFrameworkSqlite().BuildServiceProvider();
        var options = new DbContextOptionsBuilder<Ledger>().UseSqlite().UseVenum().UseInternalServiceProvider(services).Options;

        Should.Throw<InvalidOperationException>(() => new Ledger(options).Model).Message.ShouldContain("UseInternalServiceProvider");
    }

    private sealed class Decorator(IQueryCompilationContextFactory inner) : IQueryCompilationContextFactory
    {
        public QueryCompilationContext Create(bool async)
        {
            var context = inner.Create(async);
            context.AddTag("decorated");
            return context;
        }

#pragma warning disable EF9100 // The interface has it.
        public QueryCompilationContext CreatePrecompiled(bool async) => throw new NotSupportedException();
#pragma warning restore EF9100
    }

    private sealed class Decorating : IDbContextOptionsExtension
    {
        public DbContextOptionsExtensionInfo Info => new Details(this);

        public void ApplyServices(IServiceCollection services)
        {
            var inner = services.Last(service => service.ServiceType == typeof(IQueryCompilationContextFactory)).ImplementationType;
            services.Replace(ServiceDescriptor.Scoped<IQueryCompilationContextFactory>(
                scope => new Decorator((IQueryCompilationContextFactory)ActivatorUtilities.CreateInstance(scope, inner))));
        }

        public void Validate(IDbContextOptions options)
        {
        }

        private sealed class Details(IDbContextOptionsExtension extension) : DbContextOptionsExtensionInfo(extension)
        {
            public override bool IsDatabaseProvider => false;

            public override string LogFragment => "";

            public override int GetServiceProviderHashCode() => 0;

            public override bool ShouldUseSameServiceProvider(DbContextOptionsExtensionInfo other) => other is Details;

            public override void PopulateDebugInfo(IDictionary<string, string> debugInfo) => debugInfo["Decorating"] = "1";
        }
    }
}
