using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>
/// Names things for generated code. What has no full name is repeated as the user wrote it, under the user's using directives.
/// </summary>
internal sealed class WrittenNames(Compilation compilation)
{
    private readonly List<SyntaxNode> _places = [];

    /// <summary>The directives that all names given out so far need.</summary>
    public ImportSpec Imports
    {
        get
        {
            var scopes = _places.SelectMany(place => place.Ancestors().Reverse()).Distinct().ToList();
            var files = scopes.OfType<CompilationUnitSyntax>().ToList();
            var blocks = scopes.OfType<BaseNamespaceDeclarationSyntax>().ToList();
            var externs = files.SelectMany(file => file.Externs).Concat(blocks.SelectMany(block => block.Externs));
            var outer = files.SelectMany(file => file.Usings).Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.None));
            return new ImportSpec(Lines(externs.Concat<SyntaxNode>(outer)), Nest(blocks));
        }
    }

    /// <summary>The name of a type that the declaration of <paramref name="user"/> mentions.</summary>
    public string Of(ITypeSymbol type, ISymbol user) => Of(type, user.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax());

    public string Of(ITypeSymbol type, SyntaxNode? place)
    {
        if (place is null || type.Parts().All(HasGlobalName))
        {
            return type.Qualified();
        }

        _places.Add(place);
        var written = (place as ParameterSyntax)?.Type ?? (place as PropertyDeclarationSyntax)?.Type;
        return written is null ? type.Qualified() : WithoutComments(written);
    }

    public string Of(AttributeSyntax attribute)
    {
        _places.Add(attribute);
        return WithoutComments(attribute);
    }

    // A directive means what it does only in the namespace that it stands in.
    private static EquatableArray<NamespaceSpec> Nest(IEnumerable<BaseNamespaceDeclarationSyntax> blocks)
    {
        var nested = new List<NamespaceSpec>();
        var opened = 0;
        foreach (var level in blocks.GroupBy(block => PathOf(block).Count).OrderBy(level => level.Key))
        {
            nested.Add(
                new NamespaceSpec(string.Join(".", PathOf(level.First()).Skip(opened)), Lines(level.SelectMany(block => block.Usings))));
            opened = level.Key;
        }

        return nested.ToEquatable();
    }

    private static List<string> PathOf(BaseNamespaceDeclarationSyntax block) =>
    [
        .. block.AncestorsAndSelf().OfType<BaseNamespaceDeclarationSyntax>().Reverse()
            .SelectMany(part => part.Name.DescendantTokens())
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .Select(token => token.Text),
    ];

    private static EquatableArray<string> Lines(IEnumerable<SyntaxNode> directives) =>
        directives.Select(WithoutComments).Distinct().ToEquatable();

    private static string WithoutComments(SyntaxNode node) => node
        .ReplaceTrivia(node.DescendantTrivia(), (trivia, _) => trivia.IsKind(SyntaxKind.WhitespaceTrivia) ? trivia : SyntaxFactory.Space)
        .ToString();

    private bool HasGlobalName(ITypeSymbol type)
    {
        if (type.IsUnresolved())
        {
            return !type.IsUnknown();
        }

        var reference = type.ContainingAssembly is { } assembly ? compilation.GetMetadataReference(assembly) : null;
        return reference is null || reference.Properties.Aliases.IsEmpty || reference.Properties.Aliases.Contains("global");
    }
}
