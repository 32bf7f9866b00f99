using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;

namespace Venum.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddPartialFix))]
[Shared]
internal sealed class AddPartialFix() : DocumentFix(FixContract.NotPartialId, "Add 'partial'")
{
    protected override SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics) =>
        node is TypeDeclarationSyntax declaration
            ? declaration.InsertModifier(declaration.Modifiers.Count, SyntaxKind.PartialKeyword)
            : node;
}
