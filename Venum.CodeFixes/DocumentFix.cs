using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Venum.CodeFixes;

/// <summary>A fix that rewrites one node for each diagnostic. Fix-all rewrites them in one pass, so nested nodes cannot conflict.</summary>
internal abstract class DocumentFix(string diagnosticId, string title) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(diagnosticId);

    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) => await FixAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    public sealed override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        context.RegisterCodeFix(CodeAction.Create(title, cancellation => FixAsync(context.Document, context.Diagnostics, cancellation), diagnosticId), context.Diagnostics);
        return Task.CompletedTask;
    }

    /// <summary>Rewrites the parent of the token at which the diagnostic starts.</summary>
    protected abstract SyntaxNode Rewrite(SyntaxNode node, Diagnostic diagnostic);

    private async Task<Document> FixAsync(Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var targets = diagnostics.ToLookup(diagnostic => root.FindToken(diagnostic.Location.SourceSpan.Start).Parent!);
        return document.WithSyntaxRoot(root.ReplaceNodes(targets.Select(target => target.Key), (original, current) => Rewrite(current, targets[original].First())));
    }
}
