using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Venum.CodeFixes;

/// <summary>Turns a comparison with a constant into a pattern.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UsePatternFix))]
[Shared]
internal sealed class UsePatternFix() : DocumentFix(FixContract.ComparisonId, "Use 'is'")
{
    protected override SyntaxNode? Target(SyntaxNode root, Diagnostic diagnostic) =>
        root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true) as BinaryExpressionSyntax;

    protected override SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics)
    {
        var comparison = (BinaryExpressionSyntax)node;
        var isConstantFirst = diagnostics.First().Properties[FixContract.ConstantSide] == FixContract.Left;
        var (value, constant) = isConstantFirst ? (comparison.Right, comparison.Left) : (comparison.Left, comparison.Right);

        // Comments and line breaks stay where they are, even if the operands change places.
        var type = ((MemberAccessExpressionSyntax)constant).Expression.WithTriviaFrom(comparison.Right);
        var before = comparison.Left.GetTrailingTrivia().AddRange(comparison.OperatorToken.LeadingTrivia);
        var after = comparison.OperatorToken.TrailingTrivia;
        var keyword = Token(
            before.Count == 0 ? TriviaList(Space) : before, SyntaxKind.IsKeyword, after.Count == 0 ? TriviaList(Space) : after);
        PatternSyntax pattern = comparison.IsKind(SyntaxKind.EqualsExpression)
            ? ConstantPattern(type)
            : UnaryPattern(Token(default, SyntaxKind.NotKeyword, TriviaList(Space)), ConstantPattern(type));
        return IsPatternExpression(value.WithTriviaFrom(comparison.Left).WithoutTrailingTrivia(), keyword, pattern);
    }
}
