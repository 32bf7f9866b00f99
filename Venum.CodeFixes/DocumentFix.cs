using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Venum.CodeFixes;

/// <summary>A fix that replaces one node for each diagnostic. Fix-all works from the inside out, so nested nodes cannot conflict.</summary>
internal abstract class DocumentFix(string diagnosticId, string title) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(diagnosticId);

    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) =>
            await FixAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = (await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false))!;
        if (context.Diagnostics.Any(diagnostic => Target(root, diagnostic) is not null))
        {
            var action = CodeAction.Create(
                title, cancellation => FixAsync(context.Document, context.Diagnostics, cancellation), diagnosticId);
            context.RegisterCodeFix(action, context.Diagnostics);
        }
    }

    /// <summary>The node to replace; null if the diagnostic has no fix.</summary>
    protected virtual SyntaxNode? Target(SyntaxNode root, Diagnostic diagnostic) =>
        root.FindToken(diagnostic.Location.SourceSpan.Start).Parent;

    protected abstract SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics);

    private async Task<Document> FixAsync(Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var targets = diagnostics.ToLookup(diagnostic => Target(root, diagnostic));
        var nodes = targets.Select(target => target.Key).OfType<SyntaxNode>();
        return document.WithSyntaxRoot(root.ReplaceNodes(nodes, (original, current) => Rewrite(current, targets[original])));
    }
}
