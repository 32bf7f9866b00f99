using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.EntityFrameworkCore.Query.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Adjusts the properties whose type mapping alone is not enough.</summary>
internal sealed class PropertyConvention(ITypeMappingSource mappings, IValueConverterSelector converters)
    : IConventionSetPlugin, IModelFinalizingConvention
{
    public ConventionSet ModifyConventions(ConventionSet conventionSet)
    {
        conventionSet.ModelFinalizingConventions.Insert(0, this);
        conventionSet.ModelFinalizingConventions.Add(new SetShield());
        return conventionSet;
    }

    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        foreach (var property in Properties(modelBuilder.Metadata))
        {
            if (mappings is not IRelationalTypeMappingSource)
            {
                TrackContent(property);
            }
            else if (property.ClrType.IsOptional() && MayHoldNone(property))
            {
                MakeNullable(property);
            }

            // HasConversion<string>(), a habit from enums, asks for what is done anyway, but would make EF Core look for a converter
            // of its own.
            if (property.ClrType.VenumInside() is not null && property.GetProviderClrType() == typeof(string))
            {
                ((IMutableProperty)property).SetProviderClrType(null);
            }
            else if (property.ClrType.Shape() is OptionalShape optional && property.GetProviderClrType() is { } stored)
            {
                ConvertValue(property, optional.ValueType, stored);
            }

            RefuseOptionalForeignKey(property);
        }
    }

    public static IEnumerable<IConventionProperty> Properties(IConventionModel model) => model.GetEntityTypes().SelectMany(Properties);

    private static bool MayHoldNone(IConventionProperty property) =>
        !property.IsNullable && !property.IsKey() && property.GetIsNullableConfigurationSource() is null or ConfigurationSource.Convention;

    private static IEnumerable<IConventionProperty> Properties(IConventionTypeBase type) =>
        type.GetDeclaredProperties().Concat(type.GetDeclaredComplexProperties().SelectMany(complex => Properties(complex.ComplexType)));

    // EF Core's setter refuses a struct, though the rest of it copes. The field is private, so the tests of Optional guard this.
    private static void MakeNullable(IConventionProperty property)
    {
        const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;
        var field = property.GetType().GetField("_isNullable", Private) ?? throw new NotSupportedException(
            $"This version of EF Core does not let Venum store the optional {property.DeclaringType.DisplayName()}.{property.Name}. " +
            "Update Venum.EntityFrameworkCore.");
        field.SetValue(property, true);
    }

    // EF Core would look for a converter of the optional itself.
    private void ConvertValue(IConventionProperty property, Type valueType, Type stored)
    {
        if (mappings is not IRelationalTypeMappingSource relational)
        {
            ((IMutableProperty)property).SetProviderClrType(null);
            return;
        }

        var converter = converters.Select(valueType, stored).Select(found => found.Create()).FirstOrDefault();
        var column = relational.FindMapping(
            stored,
            (string?)property[RelationalAnnotationNames.ColumnType],
            property.IsKey() || property.IsIndex(),
            property.IsUnicode(),
            property.GetMaxLength(),
            fixedLength: property.IsFixedLength(),
            precision: property.GetPrecision(),
            scale: property.GetScale());
        if (column is not null && (converter is not null || valueType == stored))
        {
            var value = converter is null ? column : (RelationalTypeMapping)column.WithComposedConverter(converter);
            ((IMutableProperty)property).SetProviderClrType(null);
            property.SetTypeMapping(OptionalColumn.Over(value, valueType));
        }
    }

    // EF Core passes over a property whose type is not that of the key, and adds one with a number after the name.
    private static void RefuseOptionalForeignKey(IConventionProperty added)
    {
        if (added.IsShadowProperty()
            && added.IsForeignKey()
            && added.GetConfigurationSource() == ConfigurationSource.Convention
            && added.Name.EndsWith('1')
            && added.DeclaringType.FindProperty(added.Name[..^1]) is { } meant
            && meant.ClrType.Shape() is OptionalShape optional)
        {
            throw new InvalidOperationException(
                $"{meant.DeclaringType.DisplayName()}.{meant.Name} is an optional, which cannot be a foreign key, " +
                $"so EF Core would keep the relationship in a second column, {added.Name}. " +
                $"Declare it as {TypeNames.Of(optional.ValueType)}?. To keep both columns, name the second in HasForeignKey.");
        }
    }

    // The InMemory provider copies a struct as it is, and would share what is inside with the entity.
    private void TrackContent(IConventionProperty property)
    {
        if (property.ClrType.Shape() is OptionalShape optional && mappings.FindMapping(optional.ValueType) is { } value)
        {
            property.Builder.HasValueComparer(typeof(OptionalComparer<>).Create<ValueComparer>([optional.ValueType], value.Comparer));
        }
        else if (property.ClrType.Shape() is VariantShape variant && property.GetValueConverter() is null)
        {
            property.Builder.HasTypeMapping(TypeMappingPlugin.Over(mappings.FindMapping(typeof(string))!, variant.Type));
        }
    }
}
