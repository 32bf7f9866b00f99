using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;

namespace Venum.CodeFixes;

/// <summary>Gives a JSON context what Venum's types need. That may take edits in the files that declare them, too.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CompleteJsonContextFix))]
[Shared]
internal sealed class CompleteJsonContextFix : CodeFixProvider
{
    private const string Title = "Complete the JSON context for Venum's types";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(FixContract.JsonContextId);

    public override FixAllProvider GetFixAllProvider() => new AllContexts();

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        context.RegisterCodeFix(Action(context.Document.Project.Solution, context.Diagnostics), context.Diagnostics);
        return Task.CompletedTask;
    }

    private static CodeAction Action(Solution solution, IEnumerable<Diagnostic> diagnostics) =>
        CodeAction.Create(Title, cancellation => FixAsync(solution, diagnostics, cancellation), FixContract.JsonContextId);

    private static string[] Items(Diagnostic diagnostic, string property) =>
        diagnostic.Properties[property]!.Split([FixContract.Separator], StringSplitOptions.RemoveEmptyEntries);

    private static async Task<Solution> FixAsync(Solution solution, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var edits = new Dictionary<TypeDeclarationSyntax, Func<TypeDeclarationSyntax, TypeDeclarationSyntax>>();
        foreach (var diagnostic in diagnostics)
        {
            var document = solution.GetDocument(diagnostic.Location.SourceTree)!;
            var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
            edits[(TypeDeclarationSyntax)root!.FindToken(diagnostic.Location.SourceSpan.Start).Parent!] = context =>
                JsonContextSyntax.Complete(
                    context, Items(diagnostic, FixContract.NeedsConverter).Length > 0, Items(diagnostic, FixContract.MissingTypes));

            var compilation = (await document.Project.GetCompilationAsync(cancellation).ConfigureAwait(false))!;
            foreach (var entry in Items(diagnostic, FixContract.TypesToSpellOut).Select(line => line.Split(' ')))
            {
                var type = (INamedTypeSymbol)DocumentationCommentId.GetFirstSymbolForDeclarationId(entry[2], compilation)!;
                var written = type.DeclaringSyntaxReferences.First(
                    part => solution.GetDocument(part.SyntaxTree) is not (null or SourceGeneratedDocument));
                var syntax = (TypeDeclarationSyntax)await written.GetSyntaxAsync(cancellation).ConfigureAwait(false);
                edits[syntax] = declaration => entry[0] == "converter"
                    ? JsonContextSyntax.Mark(declaration)
                    : JsonContextSyntax.SpellOut(declaration, type, isAbstract: entry[0] == "abstract", isCase: entry[1] == "case");
            }
        }

        var fixedSolution = solution;
        foreach (var file in edits.Keys.GroupBy(declaration => declaration.SyntaxTree))
        {
            var root = await file.Key.GetRootAsync(cancellation).ConfigureAwait(false);
            fixedSolution = fixedSolution.WithDocumentSyntaxRoot(
                solution.GetDocumentId(file.Key)!, root.ReplaceNodes(file, (original, current) => edits[original](current)));
        }

        return fixedSolution;
    }

    private sealed class AllContexts : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
        {
            var diagnostics = new List<Diagnostic>();
            foreach (var project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
            {
                var found = context.Scope == FixAllScope.Document
                    ? context.GetDocumentDiagnosticsAsync(context.Document!)
                    : context.GetAllDiagnosticsAsync(project);
                diagnostics.AddRange(await found.ConfigureAwait(false));
            }

            return Action(context.Solution, diagnostics);
        }
    }
}
