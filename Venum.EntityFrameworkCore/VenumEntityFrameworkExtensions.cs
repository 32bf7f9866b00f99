using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Venum;
using Venum.EntityFrameworkCore;
using Venum.EntityFrameworkCore.Setup;
using Venum.EntityFrameworkCore.Storage;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Sets up EF Core for Venum's types.</summary>
public static class VenumEntityFrameworkExtensions
{
    /// <summary>Maps every venum, set, map, union, variant and optional to one column, and translates queries on them.</summary>
    public static DbContextOptionsBuilder UseVenum(this DbContextOptionsBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        TestedVersions.Require("EF Core", typeof(DbContext).Assembly, [EfCore.Major], TestedVersions.ForNet11);
        ((IDbContextOptionsBuilderInfrastructure)builder).AddOrUpdateExtension(new VenumOptionsExtension());
        return builder;
    }

    /// <inheritdoc cref="UseVenum(DbContextOptionsBuilder)"/>
    public static DbContextOptionsBuilder<TContext> UseVenum<TContext>(this DbContextOptionsBuilder<TContext> builder)
        where TContext : DbContext => (DbContextOptionsBuilder<TContext>)UseVenum((DbContextOptionsBuilder)builder);

    /// <summary>Gives each column of names that has no length or type of its own this length, which SQL Server can index.</summary>
    /// <remarks>Building the model then fails if a name or an alias is longer.</remarks>
    public static ModelConfigurationBuilder UseVenumNameLength(this ModelConfigurationBuilder builder, int maxLength)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxLength);
        builder.Conventions.Add(_ => new NameLengthConvention(maxLength));
        return builder;
    }

    /// <summary>Stores a venum by one of its <see cref="VenumKeyAttribute"/> properties instead of by name.</summary>
    /// <exception cref="ArgumentException">The property is no key, or is null for some constant.</exception>
    public static PropertyBuilder<TVenum> StoreByKey<TVenum, TKey>(
        this PropertyBuilder<TVenum> builder, Expression<Func<TVenum, TKey>> key) =>
        builder.HasConversion(new KeyConverter<TVenum, TKey>(key));

    /// <inheritdoc cref="StoreByKey{TVenum, TKey}(PropertyBuilder{TVenum}, Expression{Func{TVenum, TKey}})"/>
    public static ComplexTypePropertyBuilder<TVenum> StoreByKey<TVenum, TKey>(
        this ComplexTypePropertyBuilder<TVenum> builder, Expression<Func<TVenum, TKey>> key) =>
        builder.HasConversion(new KeyConverter<TVenum, TKey>(key));
}
