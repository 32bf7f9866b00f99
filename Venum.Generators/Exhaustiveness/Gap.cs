using Microsoft.CodeAnalysis;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>A set of values that no arm matches.</summary>
/// <param name="Pattern">The values, as a pattern.</param>
/// <param name="NamesCase">Whether the pattern names a constant or a case.</param>
/// <param name="IsCertain">False where the compiler may know that there are no such values.</param>
internal sealed record Gap(string Pattern, bool NamesCase, bool IsCertain)
{
    /// <summary>Whether a value can be as the facts say. The search gives a slot all that any declaration of it allows.</summary>
    public static bool IsPossible(IReadOnlyDictionary<Slot, Fact> facts) => facts.All(pair => KeepsPromises(pair.Key, pair.Value, facts));

    public static Gap Of(IReadOnlyDictionary<Slot, Fact> facts, string pattern) => new(
        pattern,
        NamesCase: facts.Any(pair => IsCase(pair.Key, pair.Value)),
        IsCertain: !facts.Any(pair => pair.Key.IsBeyondTheCheck || IsRestOfClosedClass(pair.Value) || IsInDoubt(pair.Key, facts)));

    /// <summary>The readings that apply to a slot, given what its parent is.</summary>
    public static IEnumerable<Reading> Applicable(Slot slot, IReadOnlyDictionary<Slot, Fact> facts)
    {
        var parent = slot.Parent is { } owner && facts.TryGetValue(owner, out var fact) && fact.Type is not null ? fact : null;
        return slot.Readings.Where(reading => reading.Route.Owner is not { } type || parent?.Has(type) == true);
    }

    private static bool KeepsPromises(Slot slot, Fact fact, IReadOnlyDictionary<Slot, Fact> facts)
    {
        var readings = Applicable(slot, facts);
        if (fact.Type is not null)
        {
            return readings.All(reading => fact.Has(reading.Type) != false);
        }

        // Readings of one member differ only by how patterns spell its type. Of several members, the strictest holds.
        return readings.GroupBy(reading => reading.Member, SymbolEqualityComparer.Default)
            .All(same => same.Any(reading => reading.Annotations.CanBeNull && reading.ConfirmsNull?.Value != false));
    }

    private static bool IsCase(Slot slot, Fact fact) =>
        slot.IsClosed && fact.Type is not null && (fact.Type != slot.Type || fact.Scalar is not null);

    private static bool IsRestOfClosedClass(Fact fact) =>
        !fact.IsNot.IsEmpty && fact.AlsoIs.Add(fact.Type!).Exists(type => !type.HasCases && NewerCompilers.IsClosedClass(type.Symbol));

    // A member such as IsT0 or HasValue says something about a union's content, but the check does not know what.
    private static bool IsInDoubt(Slot slot, IReadOnlyDictionary<Slot, Fact> facts) =>
        slot.Union is not null && slot.Parent!.Children.Any(child => child.Slot != slot && facts.ContainsKey(child.Slot));
}
