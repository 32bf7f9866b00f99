using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Declarations;

/// <summary>CA1034 advises against public nested types. A constant or a case has to be one.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class NestedCaseSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor s_rule = new("VENUM_CA1034", "CA1034", "Constants and cases are nested by design.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(s_rule);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (DeclaredType(diagnostic.Location, context) is { } type && type.IsCase())
            {
                context.ReportSuppression(Suppression.Create(s_rule, diagnostic));
            }
        }
    }

    private static INamedTypeSymbol? DeclaredType(Location place, SuppressionAnalysisContext context)
    {
        if (place.SourceTree is not { } tree)
        {
            return null;
        }

        var declaration = tree.GetRoot(context.CancellationToken).FindNode(place.SourceSpan);
        return context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken) as INamedTypeSymbol;
    }
}
