using System.Reflection;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Adjusts the properties whose type mapping alone is not enough.</summary>
internal sealed class PropertyConvention : IConventionSetPlugin, IModelFinalizingConvention
{
    public ConventionSet ModifyConventions(ConventionSet conventionSet)
    {
        conventionSet.ModelFinalizingConventions.Insert(0, this);
        return conventionSet;
    }

    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        foreach (var property in modelBuilder.Metadata.GetEntityTypes().SelectMany(Properties))
        {
            if (property.ClrType.IsOptional() && !property.IsNullable && !property.IsKey() && property.GetIsNullableConfigurationSource() is null or ConfigurationSource.Convention)
            {
                MakeNullable(property);
            }

            // HasConversion<string>(), a habit from enums, asks for what is done anyway, but would make EF Core look for a converter of its own.
            if (property.ClrType.AsVenum() is not null && property.GetProviderClrType() == typeof(string))
            {
                ((IMutableProperty)property).SetProviderClrType(null);
            }
        }
    }

    private static IEnumerable<IConventionProperty> Properties(IConventionTypeBase type) =>
        type.GetDeclaredProperties().Concat(type.GetDeclaredComplexProperties().SelectMany(complex => Properties(complex.ComplexType)));

    // EF Core's setter refuses a struct, though the rest of it copes. The field is private, so the tests of Optional guard this.
    private static void MakeNullable(IConventionProperty property)
    {
        var field = property.GetType().GetField("_isNullable", BindingFlags.Instance | BindingFlags.NonPublic) ?? throw new NotSupportedException(
            $"This version of EF Core does not let Venum store the optional {property.DeclaringType.DisplayName()}.{property.Name}. Update Venum.EntityFrameworkCore.");
        field.SetValue(property, true);
    }
}
