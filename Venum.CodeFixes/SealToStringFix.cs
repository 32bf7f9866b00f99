using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;

namespace Venum.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SealToStringFix))]
[Shared]
internal sealed class SealToStringFix() : DocumentFix(FixContract.IgnoredOverrideId, "Add 'sealed'")
{
    protected override SyntaxNode? Target(SyntaxNode root, Diagnostic diagnostic) =>
        diagnostic.Properties.ContainsKey(FixContract.CanSeal) ? base.Target(root, diagnostic) : null;

    protected override SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics)
    {
        var method = (MethodDeclarationSyntax)node;
        var overriding = method.Modifiers[method.Modifiers.IndexOf(SyntaxKind.OverrideKeyword)];
        var sealing = SyntaxFactory.Token(overriding.LeadingTrivia, SyntaxKind.SealedKeyword, new(SyntaxFactory.Space));
        return method.WithModifiers(method.Modifiers.ReplaceRange(overriding, [sealing, overriding.WithLeadingTrivia()]));
    }
}
