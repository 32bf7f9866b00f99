using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Venum.Generators.Diagnostics;

/// <summary>
/// Registers checks for the code that a user wrote: ordinary files, and generated code that <c>#line</c> maps back to its source.
/// </summary>
internal static class UserCodeActions
{
    public static void OnOperation(this AnalysisContext context, Action<OperationAnalysisContext> check, params OperationKind[] kinds) =>
        context.RegisterOperationAction(
            found =>
            {
                if (IsUserCode(found.Operation.Syntax, found.IsGeneratedCode))
                {
                    check(found);
                }
            },
            kinds);

    public static void OnSyntax(this AnalysisContext context, Action<SyntaxNodeAnalysisContext> check, params SyntaxKind[] kinds) =>
        context.RegisterSyntaxNodeAction(
            found =>
            {
                if (IsUserCode(found.Node, found.IsGeneratedCode))
                {
                    check(found);
                }
            },
            kinds);

    public static void OnType(this AnalysisContext context, Action<SymbolAnalysisContext, INamedTypeSymbol> check) =>
        context.RegisterSymbolAction(
            found =>
            {
                if (found.Symbol.Locations.Any(place => IsUserCode(place.SourceTree!, place.SourceSpan.Start, found.IsGeneratedCode)))
                {
                    check(found, (INamedTypeSymbol)found.Symbol);
                }
            },
            SymbolKind.NamedType);

    private static bool IsUserCode(SyntaxNode node, bool isGenerated) => IsUserCode(node.SyntaxTree, node.SpanStart, isGenerated);

    private static bool IsUserCode(SyntaxTree tree, int position, bool isGenerated) =>
        tree.GetLineVisibility(position) != LineVisibility.Hidden
            && (!isGenerated || tree.GetMappedLineSpan(new(position, 0)).HasMappedPath);
}
