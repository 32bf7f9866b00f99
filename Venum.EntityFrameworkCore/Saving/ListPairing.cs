using System.Text.Json.Nodes;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>Finds the stored item that each item of a changed list was read from.</summary>
/// <param name="stored">The list in the database.</param>
/// <param name="fresh">The list to write.</param>
/// <param name="merge">Merges one pair.</param>
/// <param name="fallbacksMet">Counts up whenever a merge meets a fallback.</param>
internal sealed class ListPairing(JsonArray stored, JsonArray fresh, Merger merge, Func<int> fallbacksMet)
{
    /// <summary>Null if an unknown name could be lost or misplaced.</summary>
    public JsonArray? Merge()
    {
        var isUnchanged = stored.Count == fresh.Count && Enumerable.Range(0, fresh.Count).All(index => IsSame(index, index));
        var pairs = isUnchanged ? [.. Enumerable.Range(0, fresh.Count).Cast<int?>()] : PairByContent() ?? PairByOrder();
        return pairs is null ? null : Merge(pairs);
    }

    private JsonArray Merge(int?[] pairs) =>
        new([.. fresh.Select((item, index) => merge(pairs[index] is { } old ? stored[old] : null, item))]);

    private bool IsSame(int old, int index) => JsonNode.DeepEquals(merge(stored[old], fresh[index]), stored[old]);

    private bool KeepsUnknown(int old, int index)
    {
        var before = fallbacksMet();
        var merged = merge(stored[old], fresh[index]);
        return fallbacksMet() > before && !JsonNode.DeepEquals(merged, fresh[index]);
    }

    /// <summary>Whether an item that seems to have moved may as well have stayed, with another unknown name, and been edited.</summary>
    private bool MayBeEditedInPlace(int? paired, int index) =>
        paired is { } old
        && KeepsUnknown(index, index)
        && !JsonNode.DeepEquals(merge(stored[old], fresh[index]), merge(stored[index], fresh[index]));

    /// <summary>Pairs the items that are unchanged, wherever they have moved, and then the rest in their order.</summary>
    private int?[]? PairByContent()
    {
        var pairs = new int?[fresh.Count];
        var unpaired = Enumerable.Range(0, stored.Count).ToList();
        foreach (var twins in Enumerable.Range(0, fresh.Count).GroupBy(index => fresh[index]?.ToJsonString()).Select(same => same.ToList()))
        {
            var olds = unpaired.FindAll(old => IsSame(old, twins[0]));
            var areAlike = olds.TrueForAll(old => JsonNode.DeepEquals(stored[old], stored[olds[0]]));
            if (olds.Count != twins.Count && (!areAlike || olds.Count < twins.Count) && olds.Exists(old => KeepsUnknown(old, twins[0])))
            {
                return null;
            }

            foreach (var (index, old) in twins.Zip(olds))
            {
                pairs[index] = old;
                unpaired.Remove(old);
            }
        }

        var changed = Enumerable.Range(0, fresh.Count).Where(index => pairs[index] is null).ToList();
        if (changed.Count != unpaired.Count)
        {
            return changed.Exists(index => unpaired.Exists(old => KeepsUnknown(old, index))) ? null : pairs;
        }

        if (changed.Count > 0 && stored.Count == fresh.Count && pairs.Where((old, index) => MayBeEditedInPlace(old, index)).Any())
        {
            return null;
        }

        foreach (var (index, old) in changed.Zip(unpaired))
        {
            pairs[index] = old;
        }

        return pairs;
    }

    /// <summary>
    /// Where items were only removed or only added, their neighbours may tell which. They do if reading from either end gives the same.
    /// </summary>
    private int?[]? PairByOrder() =>
        (Walk(isBackwards: false), Walk(isBackwards: true)) is ({ } forwards, { } backwards)
        && JsonNode.DeepEquals(Merge(forwards), Merge(backwards))
            ? forwards
            : null;

    private int?[]? Walk(bool isBackwards)
    {
        var pairs = new int?[fresh.Count];
        var (old, index, step) = isBackwards ? (stored.Count - 1, fresh.Count - 1, -1) : (0, 0, 1);
        while (old >= 0 && old < stored.Count && index >= 0 && index < fresh.Count)
        {
            var isSame = IsSame(old, index);
            pairs[index] = isSame ? old : null;
            old += isSame || stored.Count > fresh.Count ? step : 0;
            index += isSame || stored.Count <= fresh.Count ? step : 0;
        }

        return pairs.Count(pair => pair is not null) == Math.Min(stored.Count, fresh.Count) ? pairs : null;
    }
}
