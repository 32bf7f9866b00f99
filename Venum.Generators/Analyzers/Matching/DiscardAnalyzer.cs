using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;

namespace Venum.Generators.Analyzers.Matching;

/// <summary>
/// Reports a discard arm that would swallow a new case. It is an analyzer of its own, so it costs nothing while its rule is off.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DiscardAnalyzer() : VenumAnalyzer(Rules.DiscardHidesCases)
{
    protected override void Register(AnalysisContext context) =>
        context.OnOperation(Check, OperationKind.SwitchExpression, OperationKind.Switch);

    private static void Check(OperationAnalysisContext context)
    {
        var check = SwitchOptions.CheckFor(context.Operation, context.Compilation, context.CancellationToken);
        if (check?.Arms.FirstOrDefault(arm => arm is { MatchesAll: true, IsGuarded: false }) is not { } discard)
        {
            return;
        }

        var verdict = check.Judge(check.Arms.Where(arm => !arm.MatchesAll), SwitchAnalyzer.MostGaps, context.CancellationToken);
        var hidden = verdict?.Gaps.Where(gap => gap is { NamesCase: true, IsCertain: true }).Select(gap => gap.Pattern).Distinct().ToList();
        if (verdict is { IsAboutCases: true } && hidden!.Count > 0)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.DiscardHidesCases, discard.Pattern.Syntax.GetLocation(), SwitchAnalyzer.Describe(hidden)));
        }
    }
}
