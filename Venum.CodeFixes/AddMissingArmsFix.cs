using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Venum.Generators.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Venum.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddMissingArmsFix))]
[Shared]
internal sealed class AddMissingArmsFix() : DocumentFix(FixContract.IncompleteSwitchId, "Add the missing arms")
{
    protected override SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics)
    {
        var properties = diagnostics.First().Properties;
        var patterns = properties[FixContract.MissingPatterns]!.Split(FixContract.Separator);
        var body = $"throw new {properties[FixContract.ExceptionName]}()";
        var newLine = node.SyntaxTree.GetRoot().DescendantTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            .DefaultIfEmpty(LineFeed)
            .First();
        return node switch
        {
            SwitchExpressionSyntax expression =>
                BehindDirectives(AddArms(expression, patterns, body, newLine), done => done.Arms[expression.Arms.Count]),
            SwitchStatementSyntax statement =>
                BehindDirectives(AddSections(statement, patterns, body, newLine), done => done.Sections[statement.Sections.Count]),
            _ => node,
        };
    }

    // An #endif belongs to the closing brace, so what is added before that would be conditional too.
    private static SyntaxNode BehindDirectives<TSwitch>(TSwitch choice, Func<TSwitch, SyntaxNode> firstAdded)
        where TSwitch : SyntaxNode
    {
        var (brace, first) = (choice.GetLastToken(), firstAdded(choice).GetFirstToken());
        SyntaxTriviaList TriviaFor(SyntaxToken token) => token == first ? brace.LeadingTrivia : TriviaList(ElasticMarker);
        return brace.LeadingTrivia.Any(trivia => trivia.IsDirective)
            ? choice.ReplaceTokens([first, brace], (token, _) => token.WithLeadingTrivia(TriviaFor(token)))
            : choice;
    }

    private static SwitchExpressionSyntax AddArms(SwitchExpressionSyntax expression, string[] patterns, string body, SyntaxTrivia newLine)
    {
        var separator = expression.Arms.Count == 0 || expression.OpenBraceToken.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia)
            ? newLine
            : Space;
        var items = expression.Arms.GetWithSeparators().ToList();
        if (items.Count % 2 == 1)
        {
            // The comma goes in front of a comment that ends the last arm's line.
            var last = items[items.Count - 1].AsNode()!;
            items[items.Count - 1] = last.WithoutTrailingTrivia();
            items.Add(Token(SyntaxKind.CommaToken).WithTrailingTrivia(last.GetTrailingTrivia()));
        }

        var arms = string.Concat(patterns.Select(pattern => $"{pattern} => {body},{separator.ToFullString()}"));
        items.AddRange(((SwitchExpressionSyntax)ParseExpression($"x switch {{{arms}}}")).Arms.GetWithSeparators());
        return expression.WithArms(SeparatedList<SwitchExpressionArmSyntax>(items)).WithAdditionalAnnotations(Formatter.Annotation);
    }

    private static SwitchStatementSyntax AddSections(SwitchStatementSyntax statement, string[] patterns, string body, SyntaxTrivia newLine)
    {
        var lineEnd = newLine.ToFullString();
        var labels = patterns.Select(pattern => pattern == "_" ? "default" : $"case {pattern}");
        var sections = string.Concat(labels.Select(label => $"{label}:{lineEnd}{body};{lineEnd}"));
        var parsed = (SwitchStatementSyntax)ParseStatement($"switch (x) {{{sections}}}");
        return statement.AddSections([.. parsed.Sections]).WithAdditionalAnnotations(Formatter.Annotation);
    }
}
