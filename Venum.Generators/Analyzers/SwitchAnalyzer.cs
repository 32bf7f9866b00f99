using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Exhaustiveness;

namespace Venum.Generators.Analyzers;

/// <summary>Names what an incomplete switch is missing.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SwitchAnalyzer() : VenumAnalyzer(Rules.IncompleteSwitch)
{
    /// <summary>Enough for the fix to complete a switch over the largest venum, null included.</summary>
    public const int MostGaps = 4097;
    private const int MostInMessage = 12;

    public static string Describe(IReadOnlyList<SwitchCheck.Gap> gaps) =>
        string.Join(", ", gaps.Take(MostInMessage).Select(gap => $"'{gap.Pattern}'")) + (gaps.Count > MostInMessage ? $" and {gaps.Count - MostInMessage} more" : "");

    protected override void Register(AnalysisContext context) => context.RegisterOperationAction(Check, OperationKind.SwitchExpression, OperationKind.Switch);

    private static void Check(OperationAnalysisContext context)
    {
        var check = SwitchOptions.CheckFor(context.Operation, context.Compilation, context.CancellationToken);
        if (check is null || check.Arms.Any(arm => arm is { MatchesAll: true, IsGuarded: false })
            || check.FindGaps(check.Arms, MostGaps, context.CancellationToken) is not { Count: > 0 } gaps)
        {
            return;
        }

        var keyword = (context.Operation.Syntax as SwitchExpressionSyntax)?.SwitchKeyword ?? ((SwitchStatementSyntax)context.Operation.Syntax).SwitchKeyword;
        var patterns = string.Join(FixContract.Separator.ToString(), gaps.Select(gap => gap.Pattern).Distinct());
        var properties = ImmutableDictionary<string, string?>.Empty.Add(FixContract.MissingPatterns, patterns);
        context.ReportDiagnostic(Diagnostic.Create(Rules.IncompleteSwitch, keyword.GetLocation(), properties, Describe(gaps)));
    }
}
