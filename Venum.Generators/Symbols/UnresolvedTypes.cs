using Microsoft.CodeAnalysis;

namespace Venum.Generators.Symbols;

/// <summary>
/// Makes sense of types that the compiler cannot bind yet. No generator sees what a generator emits, its own output included.
/// </summary>
internal static class UnresolvedTypes
{
    public static bool IsUnresolved(this ITypeSymbol type) => type.TypeKind == TypeKind.Error;

    /// <summary>The type and all those that its name is made of.</summary>
    public static IEnumerable<ITypeSymbol> Parts(this ITypeSymbol type)
    {
        var inner = type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol named => named.SelfAndContainers().SelectMany(part => part.TypeArguments),
            _ => Enumerable.Empty<ITypeSymbol>(),
        };
        return inner.SelectMany(Parts).Prepend(type);
    }

    /// <summary>The case behind a name that is inaccessible until the generator makes it public; otherwise the type itself.</summary>
    public static ITypeSymbol Resolved(this ITypeSymbol type)
    {
        if (type is not IErrorTypeSymbol error)
        {
            return type;
        }

        var siblings = error.ContainingType?.Resolved().GetTypeMembers(error.Name) ?? Enumerable.Empty<INamedTypeSymbol>();
        return siblings.Concat(error.CandidateSymbols.OfType<INamedTypeSymbol>()).FirstOrDefault(ClosedTypes.IsCase) ?? type;
    }

    /// <summary>Whether this is the enum that Venum is about to generate in a venum or a union.</summary>
    public static bool IsFutureTags(this ITypeSymbol type) =>
        type.IsUnresolved() && type.Name.TrimEnd('_') == "Tags" && type.ContainingType?.Resolved().IsClosed() == true;

    /// <summary>Whether nothing can be learned about the type.</summary>
    public static bool IsUnknown(this ITypeSymbol type) => type.Resolved().IsUnresolved() && !type.IsFutureTags();

    /// <summary>The class that a type derives from, if any but object.</summary>
    /// <remarks>
    /// The compiler takes any unresolved first base for a class. One that is named like an interface is taken for an interface here;
    /// should it be a class after all, the compiler refuses the second base class on the user's line.
    /// </remarks>
    public static INamedTypeSymbol? BaseClass(this INamedTypeSymbol type) => type.BaseType switch
    {
        { SpecialType: SpecialType.System_Object } => null,
        { TypeKind: TypeKind.Error, Name: ['I', var second, ..] } when char.IsUpper(second) => null,
        var parent => parent,
    };
}
