using Microsoft.CodeAnalysis;

namespace Venum.Generators.Symbols;

/// <summary>Recognises generic and named variants.</summary>
internal static class VariantTypes
{
    /// <summary>OneOf has nine arities.</summary>
    public const int MostGenericCases = 9;

    public static AttributeData? VariantAttribute(this ITypeSymbol type) => type.TypeKind != TypeKind.Struct
        ? null
        : type.GetAttributes().FirstOrDefault(attribute => IsInUnions(attribute.AttributeClass, "VariantAttribute"));

    /// <summary>The types of a variant's cases, or null for any other type.</summary>
    public static IReadOnlyList<ITypeSymbol>? VariantCases(this ITypeSymbol? type) => type switch
    {
        INamedTypeSymbol { Arity: > 0 } generic when IsInUnions(generic, "Variant") => generic.TypeArguments,
        not null when type.VariantAttribute() is { AttributeClass: { } kind } attribute => kind.Arity > 0
            ? kind.TypeArguments
            : attribute.ConstructorArguments.SelectMany(argument => SymbolExtensions.Items(argument)).Select(argument => argument.Value).OfType<ITypeSymbol>().ToList(),
        _ => null,
    };

    private static bool IsInUnions(ITypeSymbol? type, string name) =>
        type is { ContainingType: null, ContainingNamespace: { Name: "Unions", ContainingNamespace: { Name: "Venum", ContainingNamespace.IsGlobalNamespace: true } } } && type.Name == name;
}
