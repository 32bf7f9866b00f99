using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Metadata;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Says how a model stores each venum.</summary>
internal static class ModelVenums
{
    private static readonly ConditionalWeakTable<IModel, ILookup<VenumShape, IProperty>> s_properties = [];
    private static readonly ConditionalWeakTable<IModel, ILookup<Type, ITypeBase>> s_types = [];

    /// <summary>The entity types and the complex types that a class or a struct is mapped as.</summary>
    public static IEnumerable<ITypeBase> TypesOf(this IModel model, Type type) =>
        s_types.GetValue(model, found => found.GetEntityTypes().SelectMany(WithParts).ToLookup(part => part.ClrType))[type];

    /// <summary>The properties that hold a venum, alone or in an optional or a list.</summary>
    public static IEnumerable<IProperty> PropertiesOf(this IModel model, VenumShape venum) =>
        s_properties.GetValue(model, FindProperties)[venum];

    public static bool HoldsNames(IProperty property) => VenumStorage.Inside(property.GetTypeMapping())!.HoldsNames;

    /// <summary>Whether a constant may be stored as anything but its name.</summary>
    public static bool HasSeveralForms(this IModel model, VenumShape venum) =>
        venum.Fallback is not null || venum.Cases.Any(member => member.Aliases.Count > 0) || !model.PropertiesOf(venum).All(HoldsNames);

    private static IEnumerable<ITypeBase> WithParts(ITypeBase type) =>
        type.GetDeclaredComplexProperties().SelectMany(complex => WithParts(complex.ComplexType)).Prepend(type);

    private static ILookup<VenumShape, IProperty> FindProperties(IModel model) => model.GetEntityTypes()
        .SelectMany(type => type.GetFlattenedProperties())
        .Where(property => VenumStorage.Inside(property.GetTypeMapping()) is not null)
        .ToLookup(property => VenumStorage.Inside(property.GetTypeMapping())!.Venum);
}
