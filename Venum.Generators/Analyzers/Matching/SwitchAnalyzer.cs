using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Exhaustiveness;

namespace Venum.Generators.Analyzers.Matching;

/// <summary>Names what an incomplete switch is missing.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SwitchAnalyzer() : VenumAnalyzer(Rules.IncompleteSwitch)
{
    /// <summary>Enough for the fix to complete a switch over the largest venum, null included.</summary>
    public const int MostGaps = 4097;
    private const int MostInMessage = 12;
    private const string NotImplemented = "System.NotImplementedException";

    public static string Describe(IReadOnlyList<string> patterns)
    {
        var shown = string.Join(", ", patterns.Take(MostInMessage).Select(pattern => $"'{pattern}'"));
        return patterns.Count > MostInMessage ? $"{shown} and {patterns.Count - MostInMessage} more" : shown;
    }

    protected override void Register(AnalysisContext context) =>
        context.OnOperation(Check, OperationKind.SwitchExpression, OperationKind.Switch);

    private static void Check(OperationAnalysisContext context)
    {
        var (choice, cancellation) = (context.Operation.Syntax, context.CancellationToken);
        var check = SwitchOptions.CheckFor(context.Operation, context.Compilation, cancellation);
        if (check is null || check.Arms.Any(arm => arm is { MatchesAll: true, IsGuarded: false }))
        {
            return;
        }

        // Unlike an expression, a statement may rightly leave most values alone.
        var verdict = check.Judge(check.Arms, MostGaps, cancellation);
        if (verdict is null || (choice is SwitchStatementSyntax && !verdict.IsAboutCases))
        {
            return;
        }

        var certain = verdict.Gaps.Where(gap => gap.IsCertain).Select(gap => gap.Pattern);
        if (ArmTrial.Accepted(certain, choice, context.Operation.SemanticModel!, cancellation) is { Count: > 0 } patterns)
        {
            var keyword = (choice as SwitchExpressionSyntax)?.SwitchKeyword ?? ((SwitchStatementSyntax)choice).SwitchKeyword;
            var properties = ImmutableDictionary<string, string?>.Empty
                .Add(FixContract.MissingPatterns, string.Join($"{FixContract.Separator}", patterns))
                .Add(FixContract.ExceptionName, ExceptionName(context.Operation.SemanticModel!, choice.SpanStart));
            context.ReportDiagnostic(Diagnostic.Create(Rules.IncompleteSwitch, keyword.GetLocation(), properties, Describe(patterns)));
        }
    }

    private static string ExceptionName(SemanticModel model, int position) =>
        model.Compilation.GetTypeByMetadataName(NotImplemented)?.ToMinimalDisplayString(model, position) ?? $"global::{NotImplemented}";
}
