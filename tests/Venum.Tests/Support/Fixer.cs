using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Venum.Tests.Support;

/// <summary>Applies Venum's code fixes to a file, as an editor would.</summary>
internal static class Fixer
{
    public static async Task<string> FixOneAsync(string source, Diagnostic diagnostic)
    {
        using var workspace = new AdhocWorkspace();
        var document = Open(workspace, source);
        CodeAction action = null;
        var context = new CodeFixContext(document, diagnostic, (offered, _) => action = offered, default);
        await FixFor(diagnostic).RegisterCodeFixesAsync(context);
        return await ApplyAsync(action, document);
    }

    public static async Task<string> FixAllAsync(string source, IReadOnlyList<Diagnostic> diagnostics)
    {
        if (diagnostics.Count == 0)
        {
            return source;
        }

        using var workspace = new AdhocWorkspace();
        var document = Open(workspace, source);
        var (fix, id) = (FixFor(diagnostics[0]), diagnostics[0].Id);
        var context = new FixAllContext(document, fix, FixAllScope.Document, id, [id], new Known(diagnostics), default);
        return await ApplyAsync(await fix.GetFixAllProvider().GetFixAsync(context), document);
    }

    private static CodeFixProvider FixFor(Diagnostic diagnostic) =>
        RoslynParts.Fixes.Single(fix => fix.FixableDiagnosticIds.Contains(diagnostic.Id));

    private static Document Open(AdhocWorkspace workspace, string source) =>
        workspace.AddProject("User", LanguageNames.CSharp)
            .AddMetadataReferences(UserCode.References)
            .AddDocument("File0.cs", SourceText.From(source));

    private static async Task<string> ApplyAsync(CodeAction action, Document document)
    {
        var change = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single();
        return (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString().ReplaceLineEndings("\n");
    }

    private sealed class Known(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);
    }
}
