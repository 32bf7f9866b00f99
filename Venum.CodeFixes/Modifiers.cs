using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.CodeFixes;

internal static class Modifiers
{
    /// <summary>Inserts a modifier, keeping comments and indentation in front of the declaration.</summary>
    public static TypeDeclarationSyntax InsertModifier(this TypeDeclarationSyntax declaration, int index, SyntaxKind kind)
    {
        if (declaration.Modifiers.Any(kind))
        {
            return declaration;
        }

        var modifier = SyntaxFactory.Token(default, kind, SyntaxFactory.TriviaList(SyntaxFactory.Space));
        if (index == 0)
        {
            var first = declaration.Modifiers.Count > 0 ? declaration.Modifiers[0] : declaration.Keyword;
            modifier = modifier.WithLeadingTrivia(first.LeadingTrivia);
            declaration = declaration.ReplaceToken(first, first.WithLeadingTrivia());
        }

        return declaration.WithModifiers(declaration.Modifiers.Insert(index, modifier));
    }
}
