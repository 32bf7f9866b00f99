using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Finds Venum's types in the documents that EF Core maps with ToJson.</summary>
internal static class Documents
{
    private static readonly ConditionalWeakTable<IColumnBase, StrongBox<ITypeBase?>> s_roots = [];

    /// <summary>The type of a column's document, if one value of it can be stored in several ways; null for any other column.</summary>
    public static ITypeBase? WithSpellings(IColumnBase? column) =>
        column is { PropertyMappings.Count: 0 } ? s_roots.GetValue(column, _ => new(FindRoot(column))).Value : null;

    /// <summary>The documents directly inside one, by the names of their properties.</summary>
    public static IEnumerable<(string? Name, ITypeBase Type)> Parts(ITypeBase document)
    {
        var navigations = (document as IEntityType)?.GetNavigations().Where(navigation => !navigation.IsOnDependent) ?? [];
        var owned = navigations
            .Select(navigation => (navigation.TargetEntityType.GetJsonPropertyName(), (ITypeBase)navigation.TargetEntityType));
        return owned.Concat(
            document.GetComplexProperties().Select(complex => (complex.GetJsonPropertyName(), (ITypeBase)complex.ComplexType)));
    }

    /// <summary>Whether one value can be stored in several ways.</summary>
    public static bool HasSpellings(this CoreTypeMapping? mapping) => mapping is not null && (VenumStorage.Of(mapping) is { } storage
        ? !storage.IsExact
        : mapping.Converter is IJsonColumnConverter || HasSpellings(mapping.ValueMapping() ?? mapping.ElementTypeMapping));

    private static ITypeBase? FindRoot(IColumnBase column) => column.Table.EntityTypeMappings.Concat(column.Table.ComplexTypeMappings)
        .Select(mapping => mapping.TypeBase)
        .Where(type => type.IsMappedToJson() && OwnerOf(type)?.IsMappedToJson() != true && type.GetContainerColumnName() == column.Name)
        .FirstOrDefault(HasSpellings);

    private static ITypeBase? OwnerOf(ITypeBase type) =>
        type is IComplexType complex ? complex.ComplexProperty.DeclaringType : ((IEntityType)type).FindOwnership()?.PrincipalEntityType;

    private static bool HasSpellings(ITypeBase document) =>
        document.GetProperties().Any(property => !property.IsKey() && property.GetTypeMapping().HasSpellings())
        || Parts(document).Any(part => HasSpellings(part.Type));
}
