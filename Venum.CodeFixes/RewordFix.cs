using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;

namespace Venum.CodeFixes;

/// <summary>Writes the text that a diagnostic's message proposes.</summary>
internal abstract class RewordFix(string diagnosticId, string title) : DocumentFix(diagnosticId, title)
{
    protected sealed override SyntaxNode? Target(SyntaxNode root, Diagnostic diagnostic) => diagnostic.AdditionalLocations is [var place]
        ? root.FindNode(place.SourceSpan, getInnermostNodeForTie: true) as ExpressionSyntax
        : null;

    protected sealed override SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics)
    {
        var properties = diagnostics.First().Properties;
        var rest = properties.TryGetValue(FixContract.TextAfter, out var after) && after is not null ? $"{node}{after}" : "";
        return SyntaxFactory.ParseExpression(properties[FixContract.TextBefore] + rest).WithTriviaFrom(node);
    }
}
