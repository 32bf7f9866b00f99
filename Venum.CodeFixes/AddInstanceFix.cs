using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Venum.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddInstanceFix))]
[Shared]
internal sealed class AddInstanceFix() : DocumentFix(FixContract.TypeAsValueId, "Add '.Instance'")
{
    protected override SyntaxNode? Target(SyntaxNode root, Diagnostic diagnostic) =>
        root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true) as ExpressionSyntax;

    protected override SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics)
    {
        var instance = IdentifierName(diagnostics.First().Properties[FixContract.InstanceName]!);
        return MemberAccessExpression(SyntaxKind.SimpleMemberAccessExpression, (ExpressionSyntax)node.WithoutTrivia(), instance)
            .WithTriviaFrom(node);
    }
}
