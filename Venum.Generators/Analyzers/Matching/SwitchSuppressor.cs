using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Venum.Generators.Analyzers.Matching;

/// <summary>Silences the compiler's and the editor's complaints about a switch that is proven complete, and about no other.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SwitchSuppressor : DiagnosticSuppressor
{
    private static readonly string[] s_suppressed = ["CS8509", "CS8524", "CS8655", "CS8846", "CS8847", "IDE0010", "IDE0072"];

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        s_suppressed
            .Select(id => new SuppressionDescriptor("VENUM_" + id, id, "The switch handles every case of a closed type."))
            .ToImmutableArray();

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is not { } tree)
            {
                continue;
            }

            var node = tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true)
                .FirstAncestorOrSelf<SyntaxNode>(candidate => candidate is SwitchExpressionSyntax or SwitchStatementSyntax);
            var operation = node is null ? null : context.GetSemanticModel(tree).GetOperation(node, context.CancellationToken);
            if (SwitchOptions.CheckFor(operation, context.Compilation, context.CancellationToken) is { } check
                && check.Judge(check.Arms, limit: 1, context.CancellationToken) is { Gaps.Count: 0 })
            {
                context.ReportSuppression(
                    Suppression.Create(SupportedSuppressions.First(rule => rule.SuppressedDiagnosticId == diagnostic.Id), diagnostic));
            }
        }
    }
}
