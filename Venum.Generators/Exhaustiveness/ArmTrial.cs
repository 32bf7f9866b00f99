using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Has the compiler try patterns as further arms of a switch, so that only those are offered which it accepts.</summary>
internal static class ArmTrial
{
    // The compiler's work grows faster than the number of arms.
    private const int MostArms = 300;

    private static readonly string[] s_unreachable = ["CS8120", "CS8510", "CS8518", "CS0152"];

    /// <summary>The patterns, less those that nothing would reach. A discard takes the place of any that cannot be written there.</summary>
    public static IReadOnlyList<string> Accepted(
        IEnumerable<string> patterns, SyntaxNode choice, SemanticModel model, CancellationToken cancellation)
    {
        var arms = patterns.Distinct().ToList();
        var hasTriedDiscard = false;
        while (arms.Count is > 0 and <= MostArms && Errors(arms, choice, model, cancellation) is { Count: > 0 } errors)
        {
            arms.RemoveAll(errors.Contains);
            if (!hasTriedDiscard && errors.Any(ids => !ids.All(s_unreachable.Contains)))
            {
                hasTriedDiscard = true;
                arms = [.. arms.Append(PatternPrinter.Anything).Distinct()];
            }
        }

        return arms;
    }

    private static ILookup<string, string> Errors(
        List<string> patterns, SyntaxNode choice, SemanticModel model, CancellationToken cancellation)
    {
        var start = choice.GetLastToken().SpanStart;
        var needsComma = choice is SwitchExpressionSyntax { Arms: { Count: > 0 } written } && written.SeparatorCount < written.Count;
        var text = new StringBuilder(needsComma ? "," : "");
        var spans = new List<TextSpan>();
        foreach (var pattern in patterns)
        {
            var arm = choice is SwitchExpressionSyntax ? $"{pattern} => throw null,"
                : pattern == PatternPrinter.Anything ? "default: throw null;"
                : $"case {pattern}: throw null;";
            spans.Add(new TextSpan(start + text.Length, arm.Length));
            text.Append(arm);
        }

        // Otherwise the compiler looks for a value that is still missing, on which Roslyn 4.8 can crash.
        text.Append(choice is SwitchExpressionSyntax ? "_ => throw null," : "");
        var trial = Trial.Of(model, new TextChange(new TextSpan(start, 0), text.ToString()));
        return trial.GetDiagnostics(new TextSpan(start, text.Length), cancellation)
            .Where(found => found.DefaultSeverity == DiagnosticSeverity.Error)
            .Select(found => (Arm: spans.FindIndex(span => span.Contains(found.Location.SourceSpan.Start)), found.Id))
            .Where(error => error.Arm >= 0)
            .ToLookup(error => patterns[error.Arm], error => error.Id);
    }
}
