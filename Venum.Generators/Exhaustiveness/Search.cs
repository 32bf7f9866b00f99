using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Finds the values that satisfy a formula, which here are those that no arm matches.</summary>
/// <remarks>
/// This is Maranget's usefulness algorithm with formulas for rows: take the leftmost test, split its slot into the cases that
/// the tests can tell apart, and specialise the rows for each. Formulas let 'and' and 'not' in without multiplying rows.
/// </remarks>
internal sealed class Search(Budget budget, bool onlyNamedEnumValues, Func<IReadOnlyDictionary<Slot, Fact>, bool> takeAndContinue)
{
    private readonly Dictionary<Slot, Fact> _facts = [];

    public void Run(Formula unmatched, Slot input) => Explore(unmatched, input);

    private static Test Leftmost(Formula formula) => formula as Test ?? Leftmost(((Junction)formula).Parts[0]);

    /// <summary>Narrows to a type. A closed one is opened at once, since earlier tests may have ruled out all of its cases.</summary>
    private static IEnumerable<Fact> Narrow(Fact fact, TypeNode type)
    {
        var narrowed = type.Symbol.TypeKind == TypeKind.Interface
            ? fact with { AlsoIs = fact.AlsoIs.Add(type) }
            : fact with { Type = type, AlsoIs = type.IsWithin(fact.Type!) ? fact.AlsoIs : fact.AlsoIs.Add(fact.Type!) };
        return type.HasCases && !(fact.IsNot.IsEmpty && fact.AlsoIs.IsEmpty) ? Cases(narrowed) : [narrowed];
    }

    private static IEnumerable<Fact> Cases(Fact fact) =>
        fact.Type!.Cases.Where(member => fact.Has(member) != false).SelectMany(member => Narrow(fact, member));

    private bool Explore(Formula formula, Slot input)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (ReferenceEquals(formula, Formula.False))
        {
            return true;
        }

        Test pivot;
        if (!ReferenceEquals(formula, Formula.True))
        {
            pivot = Leftmost(formula);
        }
        else if (Unasked(input) is { } unasked)
        {
            // No arm asked which case the input is, but the cases are what the user needs to hear.
            pivot = new Test(unasked, unasked.Type);
        }
        else
        {
            return takeAndContinue(_facts);
        }

        var slot = pivot.Slot;
        _facts.TryGetValue(slot, out var before);
        foreach (var fact in Split(formula, pivot, before))
        {
            budget.Spend(Budget.BranchCost);
            _facts[slot] = fact;
            if (!Explore(Specialise(formula, slot, fact), input))
            {
                return false;
            }
        }

        if (before is null)
        {
            _facts.Remove(slot);
        }
        else
        {
            _facts[slot] = before;
        }

        return true;
    }

    /// <summary>The input or its content, if the facts do not say yet which case it is.</summary>
    private Slot? Unasked(Slot input)
    {
        if (!_facts.TryGetValue(input, out var known))
        {
            return input.IsOrHoldsClosed ? input : null;
        }

        if (known.Type != input.Type)
        {
            return null;
        }

        return input.Type.HasCases ? input : input.ContentAs(input.Type) is { } content && !_facts.ContainsKey(content) ? content : null;
    }

    private IEnumerable<Fact> Split(Formula formula, Test pivot, Fact? known)
    {
        var slot = pivot.Slot;
        if (known is null)
        {
            var values = slot.Alternatives?.Select(member => Fact.Of(member.Type) with { Case = member.Case }).Distinct()
                ?? [Fact.Of(slot.Type)];
            return slot.CanBeNull ? values.Append(Fact.Null) : values;
        }

        if (known.Type!.HasCases)
        {
            return Cases(known);
        }

        if (known.Has(pivot.Type!) is null)
        {
            return Narrow(known, pivot.Type!).Append(known with { IsNot = known.IsNot.Add(pivot.Type!) });
        }

        var comparisons = new List<Test>();
        CollectComparisons(formula, pivot, comparisons);
        return Scalars.Divide(pivot.Type!.Symbol, comparisons, slot.IsLength, onlyNamedEnumValues || slot.IsTag)
            .Select(scalar => known with { Scalar = scalar });
    }

    private void CollectComparisons(Formula formula, Test like, List<Test> comparisons)
    {
        budget.Spend(1);
        if (formula is Junction junction)
        {
            junction.Parts.ForEach(part => CollectComparisons(part, like, comparisons));
        }
        else if (formula is Test { Constant: not null } test && test.Slot == like.Slot && test.Type == like.Type)
        {
            comparisons.Add(test);
        }
    }

    private Formula Specialise(Formula formula, Slot slot, Fact fact)
    {
        budget.Spend(1);
        if (formula is Test test)
        {
            return test.Slot == slot && fact.Decide(test) is { } outcome ? (outcome == test.Expected ? Formula.True : Formula.False) : test;
        }

        return SpecialiseParts((Junction)formula, slot, fact);
    }

    private Formula SpecialiseParts(Junction junction, Slot slot, Fact fact) =>
        Formula.Join(junction.IsAnd, junction.Parts.Select(part => Specialise(part, slot, fact)));
}
