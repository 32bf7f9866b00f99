using Microsoft.CodeAnalysis;

namespace Venum.Generators.Symbols;

/// <summary>Recognises generic and named variants, and the values on their way to a result or an optional.</summary>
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
            : attribute.ConstructorArguments.SelectMany(argument => SymbolExtensions.Items(argument)).Select(CaseOf).ToList(),
        _ => null,
    };

    /// <summary>Whether this is what <c>Result.Ok</c> or <c>Result.Error</c> gives.</summary>
    public static bool IsResultHalf(this ITypeSymbol? type) =>
        type is { Name: "Success" or "Failure" } && IsInUnions(type.ContainingType, "Result");

    /// <summary>Whether this is the type of <c>Optional.None</c>.</summary>
    public static bool IsNoneLiteral(this ITypeSymbol? type) =>
        type is { Name: "NoneLiteral" } && IsInUnions(type.ContainingType, "Optional");

    // A case that cannot be bound stays in the list, as a type that holds references.
    private static ITypeSymbol CaseOf(TypedConstant argument) => argument.Value as ITypeSymbol ?? argument.Type!;

    private static bool IsInUnions(ITypeSymbol? type, string name) =>
        type is { ContainingType: null, ContainingNamespace: { Name: "Unions" } unions }
        && unions.ContainingNamespace is { Name: "Venum", ContainingNamespace.IsGlobalNamespace: true }
        && type.Name == name;
}
