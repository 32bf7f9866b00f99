using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Venum.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(NameHandlersFix))]
[Shared]
internal sealed class NameHandlersFix() : DocumentFix(FixContract.PositionalHandlersId, "Name the handlers")
{
    protected override SyntaxNode? Target(SyntaxNode root, Diagnostic diagnostic) =>
        base.Target(root, diagnostic)?.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.ArgumentList;

    protected override SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics)
    {
        var list = (ArgumentListSyntax)node;
        var names = diagnostics.First().Properties[FixContract.ArgumentNames]!.Split(FixContract.Separator);
        return list.ReplaceNodes(list.Arguments, (argument, _) => Named(argument, names[list.Arguments.IndexOf(argument)]));
    }

    private static ArgumentSyntax Named(ArgumentSyntax argument, string name)
    {
        if (name.Length == 0)
        {
            return argument;
        }

        var label = NameColon(IdentifierName(ParseToken(name)), Token(default, SyntaxKind.ColonToken, TriviaList(Space)));
        return argument.WithoutLeadingTrivia().WithNameColon(label).WithLeadingTrivia(argument.GetLeadingTrivia());
    }
}
