using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads where and how a type is declared, whatever is generated for it.</summary>
internal static class TypeParser
{
    private const int LongestHint = 120;

    public static TypeSpec Parse(INamedTypeSymbol type)
    {
        var chain = type.SelfAndContainers().Reverse().ToList();
        var containingNamespace = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString();
        var unbound = chain.Select(part => CSharp.Identifier(part.Name) + (part.Arity == 0 ? "" : $"<{new string(',', part.Arity - 1)}>"));
        return new TypeSpec(
            HintName(string.Join(".", chain.Select(part => part.MetadataName).Prepend(containingNamespace ?? "global"))),
            containingNamespace,
            chain.Take(chain.Count - 1).Select(Declaration).ToEquatable(),
            CSharp.Identifier(type.Name),
            Declaration(type),
            type.Qualified(),
            $"global::{string.Join(".", containingNamespace is null ? unbound : unbound.Prepend(containingNamespace))}",
            chain.SelectMany(part => part.TypeParameters).Select(parameter => CSharp.Identifier(parameter.Name)).ToEquatable(),
            type.HasOwnJsonConverter());
    }

    /// <summary>The type and its containers, where they lack <c>partial</c>.</summary>
    public static IEnumerable<INamedTypeSymbol> NotPartial(INamedTypeSymbol type) =>
        type.SelfAndContainers().Where(part => !part.HasModifier(SyntaxKind.PartialKeyword));

    /// <summary>Reports a language older than the generated code. Some types have always compiled below C# 12, and still may.</summary>
    public static bool CheckLanguage(INamedTypeSymbol type, LanguageVersion oldest, List<Problem> problems)
    {
        var language = ((CSharpParseOptions)type.Locations[0].SourceTree!.Options).LanguageVersion;
        if (language < oldest)
        {
            problems.Add(type, Rules.LanguageTooOld, type.Name, language.ToDisplayString().Split('.')[0]);
        }

        return language >= oldest;
    }

    /// <summary>An attribute that is repeated on another part must not generate the type twice.</summary>
    public static bool IsFirstApplication(AttributeData attribute, SyntaxNode declaration) =>
        attribute.ApplicationSyntaxReference is { } syntax
            && syntax.SyntaxTree == declaration.SyntaxTree
            && declaration.Span.Contains(syntax.Span);

    /// <summary>Null for a type that a top-level class cannot see.</summary>
    public static ExtensionSpec? Extensions(INamedTypeSymbol type, WrittenNames names)
    {
        var chain = type.SelfAndContainers().Reverse().ToList();
        var levels = chain.Select(part => part.FinalAccessibility());
        if (levels.Any(level => level is Accessibility.Private or Accessibility.Protected or Accessibility.ProtectedAndInternal))
        {
            return null;
        }

        var wanted = string.Join("_", chain.Select(part => part.MetadataName.Replace('`', '_'))) + "_TaskExtensions";
        bool IsDeclared(string name) => type.ContainingNamespace.GetTypeMembers(name, arity: 0).Any();
        return new ExtensionSpec(
            CSharp.Free(wanted, IsDeclared),
            IsMainPart: !chain.Any(part => part.Name.Contains('_')),
            type.IsPublicEverywhere(),
            Constraints(chain.SelectMany(part => part.TypeParameters), names),
            IsForbidden: chain.Any(Obsolescence.IsForbidden));
    }

    public static string Constraints(IEnumerable<ITypeParameterSymbol> parameters, WrittenNames names) =>
        string.Concat(parameters.Select(parameter => Constraints(parameter, names)));

    private static string Declaration(INamedTypeSymbol type)
    {
        var keyword = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { TypeKind: TypeKind.Struct } => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };
        var parameters = type.TypeParameters.Select(parameter => CSharp.Identifier(parameter.Name));
        return $"partial {keyword} {CSharp.Generic(CSharp.Identifier(type.Name), parameters)}";
    }

    private static string Constraints(ITypeParameterSymbol parameter, WrittenNames names)
    {
        var primary = parameter switch
        {
            { HasUnmanagedTypeConstraint: true } => "unmanaged",
            { HasValueTypeConstraint: true } => "struct",
            { HasReferenceTypeConstraint: true } =>
                parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated ? "class?" : "class",
            { HasNotNullConstraint: true } => "notnull",
            _ => null,
        };
        var all = parameter.ConstraintTypes
            .Select(type => (string?)names.Of(type, parameter))
            .Prepend(primary)
            .Append(parameter.HasConstructorConstraint ? "new()" : null);
        return CSharp.List(all.OfType<string>()) is { Length: > 0 } list ? $" where {CSharp.Identifier(parameter.Name)} : {list}" : "";
    }

    // Hint names are compared without regard to letter case, so a hash of the exact name keeps them apart.
    private static string HintName(string name)
    {
        var hash = name.Aggregate(2166136261, (sum, c) => unchecked((sum ^ c) * 16777619));
        var readable = name.Skip(name.Length - LongestHint).Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_');
        return $"{string.Concat(readable)}.{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }
}
