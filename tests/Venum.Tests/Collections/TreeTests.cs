using CsCheck;
using Venum.Collections;

namespace Venum.Tests.Collections;

public class TreeTests
{
    [Fact]
    public void A_tree_agrees_with_a_sorted_list() => Gen.Select(Gen.Int[0, 2], Gen.Int[0, 30]).Array[0, 200].Holds(steps =>
    {
        // The serial number shows that duplicates keep their order and that the first is the one removed.
        var tree = new Tree<(int Key, int Serial)>(Comparer<(int Key, int)>.Create((a, b) => a.Key.CompareTo(b.Key)));
        var model = new List<(int Key, int Serial)>();
        foreach (var (serial, (kind, key)) in steps.Index())
        {
            var (earlier, snapshot, found) = (tree, model.ToList(), model.FindIndex(item => item.Key == key));
            tree.Contains((key, 0)).ShouldBe(found >= 0);
            tree = kind > 0 ? tree.Insert((key, serial)) : tree.Remove((key, 0));
            if (kind > 0)
            {
                model.Insert(model.FindLastIndex(item => item.Key <= key) + 1, (key, serial));
            }
            else if (found >= 0)
            {
                model.RemoveAt(found);
            }

            earlier.SequenceEqual(snapshot).ShouldBeTrue();
        }

        var applied = new List<(int, int)>();
        tree.Apply(applied.Add);
        applied.ShouldBe(model);
        tree.Count.ShouldBe(model.Count);
    }, count: 100);

    [Fact]
    public void A_million_sorted_inserts_take_logarithmic_work_each()
    {
        const int Count = 1_000_000;
        var comparisons = 0L;
        var tree = new Tree<int>(Comparer<int>.Create((a, b) =>
        {
            comparisons++;
            return a.CompareTo(b);
        }));
        tree = Enumerable.Range(0, Count).Aggregate(tree, (grown, value) => grown.Insert(value));
        comparisons.ShouldBeLessThan(Count * 21L);
        tree.SequenceEqual(Enumerable.Range(0, Count)).ShouldBeTrue();
    }

    [Fact]
    public void The_empty_tree_has_no_items() => Tree<int>.Empty.ShouldBeEmpty();
}
