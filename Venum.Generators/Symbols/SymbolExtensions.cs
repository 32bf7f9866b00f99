using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Generators.Symbols;

internal static class SymbolExtensions
{
    private static readonly SymbolDisplayFormat s_qualified =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private static readonly SymbolDisplayFormat s_short = SymbolDisplayFormat.CSharpShortErrorMessageFormat;

    /// <summary>
    /// Whether this is the top-level type with the metadata name. Nothing is allocated, since analyzers ask about every type.
    /// </summary>
    public static bool Is(this ITypeSymbol? type, string metadataName)
    {
        var end = metadataName.Length;
        for (ISymbol? part = type; part is not null; part = part.ContainingSymbol)
        {
            if (part is INamespaceSymbol { IsGlobalNamespace: true })
            {
                return end < 0;
            }

            var name = part.MetadataName;
            var start = end - name.Length;
            if (start < 0
                || string.CompareOrdinal(metadataName, start, name, 0, name.Length) != 0
                || (start > 0 && metadataName[start - 1] != '.'))
            {
                return false;
            }

            end = start - 1;
        }

        return false;
    }

    public static bool IsSameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static AttributeData? Attribute(this ISymbol symbol, string metadataName)
    {
        foreach (var attribute in symbol.GetAttributes())
        {
            if (attribute.AttributeClass.Is(metadataName))
            {
                return attribute;
            }
        }

        return null;
    }

    public static bool HasAttribute(this ISymbol symbol, string metadataName) => symbol.Attribute(metadataName) is not null;

    public static TypedConstant? Named(this AttributeData? attribute, string name) =>
        attribute?.NamedArguments
            .Where(argument => argument.Key == name)
            .Select(argument => (TypedConstant?)argument.Value)
            .FirstOrDefault();

    public static T Option<T>(this AttributeData? attribute, string name, T byDefault) =>
        attribute.Named(name) is { Kind: not TypedConstantKind.Array, Value: T value } ? value : byDefault;

    /// <summary>The items of an array argument; none if it is null or could not be bound.</summary>
    public static IEnumerable<TypedConstant> Items(this TypedConstant? array) =>
        array is { Kind: TypedConstantKind.Array, IsNull: false } known ? known.Values : Enumerable.Empty<TypedConstant>();

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this ITypeSymbol? type)
    {
        for (var current = type as INamedTypeSymbol ?? type?.BaseType; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    /// <summary>The type and those it is nested in, from the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(this INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }

    public static IEnumerable<TypeDeclarationSyntax> Declarations(this INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();

    public static bool HasModifier(this INamedTypeSymbol type, SyntaxKind modifier) =>
        type.Declarations().Any(declaration => declaration.Modifiers.Any(modifier));

    /// <summary>Whether the type has C# 15's modifier, which implies <c>abstract</c> and may not stand beside it.</summary>
    public static bool SpellsClosed(this INamedTypeSymbol type) =>
        type.Declarations().Any(declaration => declaration.Modifiers.Any(modifier => modifier.Text == "closed"));

    public static bool SpellsAccessibility(this INamedTypeSymbol type) =>
        type.Declarations().Any(declaration => declaration.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())));

    public static bool IsPrimaryConstructor(this IMethodSymbol method) =>
        method.MethodKind == MethodKind.Constructor
            && method.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);

    /// <summary>False for a member that the user wrote in this project. A member from another assembly passes for generated.</summary>
    public static bool IsGenerated(this ISymbol member) => member.Locations.All(location => location.SourceTree?.IsGenerated() ?? true);

    /// <summary>Whether Venum wrote the file. Razor's files have names like Venum's, but hold the user's code.</summary>
    public static bool IsGenerated(this SyntaxTree tree) =>
        tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)
        && tree.GetRoot().GetLeadingTrivia() is [var header, ..]
        && header.ToString() == KnownNames.GeneratedHeader;

    public static bool IsPositional(this ISymbol member) =>
        member.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is ParameterSyntax);

    /// <summary>The instance constructors, less the record's copy constructor.</summary>
    public static IEnumerable<IMethodSymbol> OwnConstructors(this INamedTypeSymbol type) =>
        type.InstanceConstructors.Where(
            constructor => constructor.IsPrimaryConstructor() || constructor.Parameters is not [var only] || !only.Type.IsSameAs(type));

    public static ITypeSymbol? ValueType(this ISymbol member) =>
        (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type ?? (member as IParameterSymbol)?.Type;

    public static bool IsNullableValue(this ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type.IsNullableValue() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    /// <summary>The first part of the name of the namespace that a symbol lies in.</summary>
    public static string? RootNamespace(this ISymbol? symbol) => symbol?.ContainingNamespace?.ToDisplayString().Split('.')[0];

    public static bool IsInSystem(this ISymbol symbol) => symbol.RootNamespace() == nameof(System);

    public static bool IsPointer(this ITypeSymbol type) => type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;

    public static bool IsSequence(this ITypeSymbol type) =>
        type.AllInterfaces.Any(part => part.SpecialType == SpecialType.System_Collections_IEnumerable);

    /// <summary>The type of the items of an array, a span or a sequence.</summary>
    public static ITypeSymbol? ItemType(this ITypeSymbol? sequence) => sequence switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { TypeArguments: [var item] } => item,
        _ => sequence?.AllInterfaces.FirstOrDefault(part => part.Is("System.Collections.Generic.IEnumerable`1"))?.TypeArguments[0],
    };

    public static bool MentionsTypeParameter(this ITypeSymbol type) => type.Parts().Any(part => part is ITypeParameterSymbol);

    /// <summary>The model that can answer for a node, which may lie in another part of a type.</summary>
    public static SemanticModel For(this SemanticModel model, SyntaxNode node) =>
        node.SyntaxTree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(node.SyntaxTree);

    /// <summary>The name for generated code.</summary>
    public static string Qualified(this ITypeSymbol type) => string.Concat(type.ToDisplayParts(s_qualified).Select(Escaped));

    // Before a method's name, C# 14 takes this word for the modifier of a constructor, even after a dot.
    private static string Escaped(SymbolDisplayPart part) => part.ToString() is var text && text == "partial" ? "@" + text : text;

    /// <summary>The name for a message.</summary>
    public static string Short(this ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).ToDisplayString(s_short);
}
