using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Venum.Generators.Symbols;

/// <summary>Recognises venums, unions and their cases, in source before or after generation and in other assemblies.</summary>
internal static class ClosedTypes
{
    public static bool IsVenum(this ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Class } && type.HasAttribute(KnownNames.VenumAttribute);

    public static bool IsUnion(this ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Class } && type.HasAttribute(KnownNames.UnionAttribute);

    public static bool IsClosed(this ITypeSymbol? type) => type.IsVenum() || type.IsUnion();

    /// <summary>The direct cases, in declaration order.</summary>
    public static IEnumerable<INamedTypeSymbol> Cases(this INamedTypeSymbol closed) => closed.GetTypeMembers().Where(IsCase);

    /// <summary>The concrete cases, those of nested unions included.</summary>
    public static IEnumerable<INamedTypeSymbol> Leaves(this INamedTypeSymbol closed) =>
        closed.Cases().SelectMany(member => member.IsUnion() ? member.Leaves() : [member]);

    /// <summary>The type, its cases, their cases, and so on.</summary>
    public static IEnumerable<INamedTypeSymbol> Family(this INamedTypeSymbol type) =>
        type.IsClosed() ? type.Cases().SelectMany(Family).Prepend(type) : [type];

    /// <summary>
    /// The generated Instance of a constant, or of a case without data. It is the last of the names that the user may have taken.
    /// </summary>
    public static IPropertySymbol? InstanceProperty(this INamedTypeSymbol member) => member.GetMembers().OfType<IPropertySymbol>()
        .Where(property => property.IsStatic && property.Name.TrimEnd('_') == "Instance")
        .Where(property => property.Type.IsSameAs(member.ContainingType) && property.IsGenerated())
        .OrderBy(property => property.Name.Length)
        .LastOrDefault();

    /// <summary>A nested record is a case if it derives from its container, or if the generator will make it do so.</summary>
    public static bool IsCase(this INamedTypeSymbol type)
    {
        if (type is not { TypeKind: TypeKind.Class, ContainingType: { } container } || !container.IsClosed())
        {
            return false;
        }

        if (container.OriginalDefinition.IsSameAs(type.BaseType?.OriginalDefinition))
        {
            return true;
        }

        var isHelper = type.IsVenum() || (type.IsUnion() && container.IsVenum())
            || (type.HasModifier(SyntaxKind.PrivateKeyword) && !type.HasModifier(SyntaxKind.PartialKeyword));
        return type is { IsRecord: true, DeclaringSyntaxReferences.Length: > 0 } && type.BaseClass() is null && !isHelper;
    }

    /// <summary>A case's union, that union's union, and so on, after the type itself.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(this INamedTypeSymbol type)
    {
        yield return type;
        while (type.IsCase())
        {
            yield return type = type.ContainingType;
        }
    }

    /// <summary>
    /// Whether a method that is named like Match or Switch is the one generated for a venum, a union, a variant or a task of one.
    /// </summary>
    public static bool IsMatchOrSwitch(this IMethodSymbol method)
    {
        var declared = method.ReducedFrom ?? method;
        var owner = declared is { IsExtensionMethod: true, Parameters: [{ Type: INamedTypeSymbol { TypeArguments: [var awaited] } }, ..] }
            ? awaited
            : method.ContainingType;
        return method.IsGenerated() && (owner.IsClosed() || owner.VariantCases() is not null);
    }

    /// <summary>The accessibility that the type has once the generator has made cases public.</summary>
    public static Accessibility FinalAccessibility(this INamedTypeSymbol type) =>
        type.DeclaredAccessibility == Accessibility.Private && type.IsCase() && !type.SpellsAccessibility()
            ? Accessibility.Public
            : type.DeclaredAccessibility;

    public static bool IsPublicEverywhere(this ITypeSymbol type) => type.Resolved() switch
    {
        IErrorTypeSymbol tags when tags.IsFutureTags() => tags.ContainingType.IsPublicEverywhere(),
        IArrayTypeSymbol array => array.ElementType.IsPublicEverywhere(),
        INamedTypeSymbol named => named.SelfAndContainers()
            .All(part => part.FinalAccessibility() == Accessibility.Public && part.TypeArguments.All(IsPublicEverywhere)),
        _ => true,
    };
}
