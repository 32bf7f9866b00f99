using Microsoft.CodeAnalysis;

namespace Venum.Generators.Symbols;

/// <summary>Follows a library that fills objects by their public properties.</summary>
internal static class FilledTypes
{
    private const int MostSteps = 12;

    /// <summary>The root and all that it leads to. It does not look inside Venum's own types, as such a library does not.</summary>
    public static List<FilledType> From(ITypeSymbol root, Func<IPropertySymbol, bool> isIgnored)
    {
        List<FilledType> found = [];
        HashSet<ITypeSymbol> entered = new(SymbolEqualityComparer.Default);
        void Visit(ITypeSymbol type, IPropertySymbol?[] steps)
        {
            type = type.WithoutNullable();
            found.Add(new FilledType(type, steps));
            if (type.IsOfVenum() || steps.Length > MostSteps)
            {
                return;
            }

            foreach (var item in ItemsOf(type))
            {
                Visit(item, [.. steps, null]);
            }

            foreach (var property in entered.Add(type) ? PropertiesOf(type).Where(candidate => !isIgnored(candidate)) : [])
            {
                Visit(property.Type, [.. steps, property]);
            }
        }

        Visit(root, []);
        return found;
    }

    public static bool IsOfVenum(this ITypeSymbol type) =>
        type.IsClosed() || type.VariantCases() is not null || type.IsMap()
        || type.Is(KnownNames.Set) || type.Is(KnownNames.Optional) || type.Is(KnownNames.Result);

    public static bool IsMap(this ITypeSymbol type) => type.Is(KnownNames.Map) || type.Is(KnownNames.ImmutableMap);

    private static bool IsFramework(ITypeSymbol type) => type.RootNamespace() is null or "System" or "Microsoft";

    private static IEnumerable<ITypeSymbol> ItemsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol named when named.IsTupleType || named.IsSequence() => named.TypeArguments.AsEnumerable(),
        _ => [],
    };

    private static IEnumerable<IPropertySymbol> PropertiesOf(ITypeSymbol type) => type.SelfAndBases()
        .Where(owner => !IsFramework(owner))
        .SelectMany(owner => owner.GetMembers().OfType<IPropertySymbol>())
        .Where(property => property is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, IsIndexer: false })
        .Where(CanBeFilled);

    private static bool CanBeFilled(IPropertySymbol property)
    {
        var owner = property.ContainingType;
        var isPassed = owner.InstanceConstructors
            .SelectMany(constructor => constructor.Parameters)
            .Any(parameter => string.Equals(parameter.Name, property.Name, StringComparison.OrdinalIgnoreCase));
        var holdsObject = property.Type.IsReferenceType
            && owner.GetMembers().Any(member => member is IFieldSymbol field && field.AssociatedSymbol.IsSameAs(property));
        return property.SetMethod is { DeclaredAccessibility: Accessibility.Public }
            || isPassed
            || (holdsObject && (property.Type.Is(KnownNames.Map) || !property.Type.IsOfVenum()));
    }
}
