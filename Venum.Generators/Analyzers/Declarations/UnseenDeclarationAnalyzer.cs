using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Declarations;

/// <summary>Reports declarations that the generator missed, because they depend on what another generator emits.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnseenDeclarationAnalyzer() : VenumAnalyzer(Rules.NotGenerated)
{
    // Such a declaration is a mistake in any generator's output, whether or not that maps to a user's line.
    protected override void Register(AnalysisContext context) => context.RegisterSymbolAction(Check, SymbolKind.NamedType);

    private static void Check(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var isCase = type.IsCase();
        var lacksItsPart = (isCase || type.IsClosed() || type.VariantAttribute() is not null) && !HasGeneratedPart(type);
        if (!lacksItsPart || (isCase && !HasGeneratedPart(type.ContainingType)))
        {
            return;
        }

        if (context.IsGeneratedCode || IsEmitted(type))
        {
            Report("it is declared in a Razor file or by a source generator. Move it to a .cs file.");
        }
        else if (isCase
            && type.Interfaces.FirstOrDefault(IsEmitted) is { } contract
            && type.BaseClass() is null
            && contract.Name is not ['I', ..])
        {
            Report(
                $"it takes '{contract.Short()}', which a source generator emits, for a base class. " +
                $"Write ': {type.ContainingType.Short()}, {contract.Short()}'.");
        }

        void Report(string reason) => context.ReportDiagnostic(Diagnostic.Create(Rules.NotGenerated, type.Locations[0], type.Name, reason));
    }

    private static bool HasGeneratedPart(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree.IsGenerated());

    private static bool IsEmitted(INamedTypeSymbol type) =>
        type.Locations.All(place => place.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true);
}
