using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>The module's entry: judges one switch expression or statement.</summary>
internal sealed class SwitchCheck
{
    private readonly IOperation _input;
    private readonly SemanticModel _model;
    private readonly bool _onlyNamedEnumValues;

    private SwitchCheck(IOperation input, IEnumerable<Arm> arms, bool onlyNamedEnumValues) =>
        (_input, _model, Arms, _onlyNamedEnumValues) = (input, input.SemanticModel!, [.. arms], onlyNamedEnumValues);

    public IReadOnlyList<Arm> Arms { get; }

    /// <summary>The check for a switch; null for any other operation.</summary>
    /// <param name="operation">The switch.</param>
    /// <param name="onlyNamedEnumValues">Whether to assume that a C# enum holds none but its named values.</param>
    public static SwitchCheck? For(IOperation? operation, bool onlyNamedEnumValues) => operation switch
    {
        ISwitchExpressionOperation expression =>
            new(expression.Value, expression.Arms.Select(arm => new Arm(arm.Pattern, arm.Guard)), onlyNamedEnumValues),
        ISwitchOperation statement =>
            new(statement.Value, statement.Cases.SelectMany(section => section.Clauses).Select(Arm.Of), onlyNamedEnumValues),
        _ => null,
    };

    /// <summary>
    /// Finds the values that the arms leave unmatched, up to a limit.
    /// Null if there is no verdict, because the switch is about no closed type, has something unknown in it, or is beyond the budget.
    /// </summary>
    public Verdict? Judge(IEnumerable<Arm> arms, int limit, CancellationToken cancellation)
    {
        var gaps = new List<Gap>();
        Lowered? lowered = null;
        try
        {
            var budget = new Budget(cancellation);
            lowered = Lower([.. arms], budget, cancellation);
            if (lowered is null)
            {
                return null;
            }

            var printer = new PatternPrinter(_model, _input.Syntax.SpanStart);
            bool TakeAndContinue(IReadOnlyDictionary<Slot, Fact> facts)
            {
                if (Gap.IsPossible(facts))
                {
                    gaps.Add(Gap.Of(facts, printer.Print(lowered.Input, facts)));
                }

                return gaps.Count < limit;
            }

            new Search(budget, _onlyNamedEnumValues, TakeAndContinue).Run(lowered.Unmatched, lowered.Input);
            return new Verdict(gaps, lowered.IsAboutCases);
        }
        catch (Exception reason) when (reason is UndecidedException or InsufficientExecutionStackException)
        {
            return gaps.Count > 0 ? new Verdict(gaps, lowered!.IsAboutCases) : null;
        }
    }

    private Lowered? Lower(List<Arm> arms, Budget budget, CancellationToken cancellation)
    {
        var types = new TypeGraph(_model.Compilation);
        var parts = new PartSlots(types);
        var unions = types.IsCSharp15 ? new UnionSlots(types, parts, new ContentNulls(_input, cancellation)) : null;
        var lowering = new PatternLowering(types, parts, unions, budget);
        var input = new InputSlots(parts, _model, cancellation).Of(_input);
        var isEveryArmAboutCases = true;

        // An arm with a guard proves nothing, but it still shows what the switch is about.
        Formula Misses(Arm arm)
        {
            var testsBefore = lowering.ClosedTests;
            var matches = lowering.Lower(arm.Pattern, input);
            isEveryArmAboutCases &= arm.MatchesAll || lowering.ClosedTests > testsBefore;
            parts.GuardsSoFar += arm.Guard is { } guard && Guards.MayChangeState(guard) ? 1 : 0;
            return arm.IsGuarded ? Formula.True : matches.Negate();
        }

        Formula AllMiss()
        {
            parts.GuardsSoFar = 0;
            return Formula.And([.. arms.Select(Misses)]);
        }

        var unmatched = AllMiss();

        // No arm looks into the native union, as in a switch that is still empty, but its cases are what the user needs to hear.
        if (unions is not null && input is { Children.Count: 0, Type.Symbol: INamedTypeSymbol named } && NewerCompilers.IsUnion(named))
        {
            unions.Content(input, named);
        }

        if (!input.IsOrHoldsClosed && lowering.ClosedTests == 0)
        {
            return null;
        }

        var isTupleOfCases = input.DeclaredType.IsTupleType && input.Children.Any(child => child.Slot.IsOrHoldsClosed);
        var isAboutCases = input.IsOrHoldsClosed || isTupleOfCases || (isEveryArmAboutCases && !lowering.TestsOpenType);

        // Only now is it known which slots may change, and how far the lists reach.
        var changing = Guards.Changing(input);
        changing.ForEach(slot => slot.MayChange = true);
        return new Lowered(input, lowering.TestsLength || changing.Count > 0 ? AllMiss() : unmatched, isAboutCases);
    }

    internal sealed record Arm(IOperation Pattern, IOperation? Guard)
    {
        public bool IsGuarded => Guard is { ConstantValue: not { HasValue: true, Value: true } };

        public bool MatchesAll => PatternLowering.MatchesAll(Pattern);

        public static Arm Of(ICaseClauseOperation clause) =>
            clause is IPatternCaseClauseOperation label ? new(label.Pattern, label.Guard) : new(clause, null);
    }

    /// <param name="Gaps">None if the switch is proven complete.</param>
    /// <param name="IsAboutCases">
    /// Whether the switch tells cases apart, rather than picking out a few values that happen to hold one.
    /// </param>
    internal sealed record Verdict(IReadOnlyList<Gap> Gaps, bool IsAboutCases);

    private sealed record Lowered(Slot Input, Formula Unmatched, bool IsAboutCases);
}
