using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>
/// Gives columns of names one length. It is not that of the longest name, which would change the schema with each new constant.
/// </summary>
internal sealed class NameLengthConvention(int maxLength) : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        foreach (var property in PropertyConvention.Properties(modelBuilder.Metadata))
        {
            if (property.ClrType.VenumInside() is not { } venum || property.GetPrincipals().Any(IsConfigured))
            {
                continue;
            }

            if (venum.Cases.SelectMany(member => member.Spellings).FirstOrDefault(name => name.Length > maxLength) is { } tooLong)
            {
                throw new InvalidOperationException(
                    $"The name {Messages.Quote(tooLong)} in {TypeNames.Of(venum.Type)} " +
                    $"is longer than the {maxLength} of UseVenumNameLength. " +
                    $"Raise that, or call HasMaxLength on {property.DeclaringType.DisplayName()}.{property.Name}.");
            }

            property.Builder.HasMaxLength(maxLength);
        }
    }

    private static bool IsConfigured(IConventionProperty property) =>
        property.GetValueConverter() is not null
        || property.GetMaxLengthConfigurationSource() is not (null or ConfigurationSource.Convention)
        || property.FindAnnotation(RelationalAnnotationNames.ColumnType) is not null;
}
