using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Venum.Generators.Exhaustiveness;

/// <summary>The module's entry: judges one switch expression or statement.</summary>
internal sealed class SwitchCheck
{
    private readonly IOperation _input;
    private readonly SemanticModel _model;
    private readonly bool _onlyNamedEnumValues;

    private SwitchCheck(IOperation input, IReadOnlyList<Arm> arms, bool onlyNamedEnumValues) =>
        (_input, _model, Arms, _onlyNamedEnumValues) = (input, input.SemanticModel!, arms, onlyNamedEnumValues);

    public IReadOnlyList<Arm> Arms { get; }

    /// <summary>The check for a switch; null for any other operation.</summary>
    /// <param name="operation">The switch.</param>
    /// <param name="onlyNamedEnumValues">Whether to assume that a C# enum holds none but its named values.</param>
    public static SwitchCheck? For(IOperation? operation, bool onlyNamedEnumValues) => operation switch
    {
        ISwitchExpressionOperation expression => new(expression.Value, [.. expression.Arms.Select(arm => new Arm(arm.Pattern, arm.Guard))], onlyNamedEnumValues),
        ISwitchOperation statement => new(
            statement.Value,
            [.. statement.Cases.SelectMany(section => section.Clauses).Select(clause => clause is IPatternCaseClauseOperation label ? new Arm(label.Pattern, label.Guard) : new Arm(clause, null))],
            onlyNamedEnumValues),
        _ => null,
    };

    /// <summary>
    /// The values that the arms leave unmatched, up to a limit: none if the switch is proven complete.
    /// Null if there is no verdict, because the switch is about no closed type, has errors, or is beyond the budget.
    /// </summary>
    public IReadOnlyList<Gap>? FindGaps(IEnumerable<Arm> arms, int limit, CancellationToken cancellation)
    {
        var gaps = new List<Gap>();
        try
        {
            var budget = new Budget(cancellation);
            var types = new TypeGraph(_model.Compilation);
            var slots = new SlotFactory(types, _model, cancellation);
            var lowering = new PatternLowering(types, slots, budget);
            var input = slots.Input(_input, Arms.Any(arm => TestsForNull(arm.Pattern)));

            // An arm with a guard proves nothing, but it still shows what the switch is about.
            Formula Unmatched() => Formula.And([.. arms.Select(arm => (arm.MatchesAll ? Formula.True : lowering.Lower(arm.Pattern, input), arm.IsGuarded))
                .Select(arm => arm.IsGuarded ? Formula.True : arm.Item1.Negate())]);

            var unmatched = Unmatched();
            if (!input.IsClosed && !lowering.TestsClosedType)
            {
                return null;
            }

            var printer = new PatternPrinter(_model, _input.Syntax.SpanStart);
            new Search(budget, _onlyNamedEnumValues, facts =>
            {
                gaps.Add(new Gap(printer.Print(input, facts), facts.Any(fact => NamesCase(fact.Key, fact.Value))));
                return gaps.Count < limit;
            }).Run(lowering.TestsLength ? Unmatched() : unmatched, input);
            return gaps;
        }
        catch (Exception reason) when (reason is UndecidedException or InsufficientExecutionStackException)
        {
            return gaps.Count > 0 ? gaps : null;
        }
    }

    private static bool TestsForNull(IOperation pattern)
    {
        for (; pattern is IBinaryPatternOperation binary; pattern = binary.LeftPattern)
        {
            if (TestsForNull(binary.RightPattern))
            {
                return true;
            }
        }

        return pattern is INegatedPatternOperation negated
            ? TestsForNull(negated.Pattern)
            : pattern is IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null } }
                or IRecursivePatternOperation { DeconstructionSubpatterns.IsEmpty: true, PropertySubpatterns.IsEmpty: true };
    }

    private static bool NamesCase(Slot slot, Fact fact) => slot.IsClosed && fact.Type is not null && (fact.Type != slot.Type || fact.Scalar is not null);

    internal sealed record Arm(IOperation Pattern, IOperation? Guard)
    {
        public bool IsGuarded => Guard is { ConstantValue: not { HasValue: true, Value: true } };

        public bool MatchesAll => Pattern is IDefaultCaseClauseOperation or IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true };
    }

    /// <summary>Unmatched values as a pattern, and whether the pattern names a constant or a case.</summary>
    internal sealed record Gap(string Pattern, bool NamesCase);
}
