using System.Collections;
using CsCheck;
using Venum.Collections;

namespace Venum.Tests.Collections;

public class VenumSetTests
{
    private static readonly Light Red = Light.Red.Instance, Amber = Light.Amber.Instance, Green = Light.Green.Instance;

    [Theory]
    [MemberData(nameof(SizedVenums.WordBoundaries), MemberType = typeof(SizedVenums))]
    public void Sets_and_builders_agree_with_SortedSet(int size) => SizedVenums.Call<VenumSetTests>(nameof(AgreeWithSortedSet), size);

    [Theory]
    [InlineData(64)]
    [InlineData(128)]
    public void Small_sets_never_allocate(int size) => SizedVenums.Call<VenumSetTests>(nameof(NeverAllocate), size);

    [Fact]
    public void Text_round_trips_and_explains_a_bad_name()
    {
        VenumSet<Light> set = [Green, Red];
        set.ToString().ShouldBe("Red, Green");
        VenumSet<Light>.Parse(" green ,RED").ShouldBe(set);
        VenumSet<Light>.Parse(" ").ShouldBeEmpty();
        VenumSet<Delivery>.All.ToString().ShouldBe("Unknown, in_transit, \"it's \"\"done\"\", really\"");
        Should.Throw<FormatException>(() => VenumSet<Light>.Parse("Red, Gren")).Message.ShouldStartWith("'Gren' is not a name in Light.");
        VenumSet<Light>.TryParse("Red,", out _).ShouldBeFalse();
        VenumSet<Light>.TryParse((string)null, out _).ShouldBeFalse();
    }

    [Fact]
    public void Null_is_in_no_set()
    {
        VenumSet<Light> set = [Red];
        Light[] withNull = [Red, null];
        (set.Contains(null), set.IsProperSubsetOf(withNull), set.IsSupersetOf(withNull), set.SetEquals(withNull)).ShouldBe((false, true, false, false));
        Should.Throw<ArgumentNullException>(() => set.With(null));
        Should.Throw<ArgumentNullException>(() => withNull.ToVenumSet());
        Should.Throw<ArgumentNullException>(() => set.ToBuilder().UnionWith(withNull));
    }

    [Fact]
    public void The_builder_keeps_the_contracts_of_HashSet()
    {
        Action<ISet<Light>>[] uses =
        [
            set => set.UnionWith(null), set => set.IsSubsetOf(null), set => set.Overlaps(null), set => set.Remove(null),
            set => set.CopyTo(null, 0), set => set.CopyTo(new Light[2], -1), set => set.CopyTo(new Light[2], 1), set => set.CopyTo(new Light[2], 3),
            set => set.UnionWith(set), set => set.IntersectWith(set), set => set.ExceptWith(set), set => set.SymmetricExceptWith(set),
            set => Outcomes.During(set, _ => set.Add(Green)), set => Outcomes.During(set, _ => set.Add(Red)), set => Outcomes.During(set, _ => set.UnionWith([Green])),
            set => Outcomes.During(set, _ => set.Remove(Amber)), set => Outcomes.During(set, _ => set.Clear()),
            set => _ = ((IEnumerable)set).GetEnumerator().Current,
        ];
        uses.Select(use => Outcomes.Of(VenumSet.Create([Red, Amber]).ToBuilder(), use)).ShouldBe(uses.Select(use => Outcomes.Of(new HashSet<Light> { Red, Amber }, use)));
    }

    private static void AgreeWithSortedSet<T>()
        where T : Venum<T>
    {
        var item = Gen.Int[0, Venum<T>.Count - 1].Select(Venum<T>.FromOrdinal);
        var items = Gen.OneOf(item.Array[0, 3], item.Array[0, 2 * Venum<T>.Count]);
        Gen.Select(items, items, Gen.Int[0, 3], item, item).Holds(sample =>
        {
            var (left, other, overlap, x, y) = sample;
            T[] right = overlap switch { 0 => left, 1 => [.. left, .. other], _ => other };
            var (a, b, model) = (left.ToVenumSet(), VenumSet.Create<T>(right), new SortedSet<T>(left));

            void Same(VenumSet<T> actual, IEnumerable<T> expected, Action<VenumSet<T>.Builder> change = null)
            {
                var sorted = new SortedSet<T>(expected);
                actual.ToArray().ShouldBe([.. sorted]);
                actual.Reverse().ToArray().ShouldBe([.. sorted.Reverse()]);
                (actual.Count, actual.IsEmpty, actual == sorted.ToVenumSet(), actual.GetHashCode()).ShouldBe((sorted.Count, sorted.Count == 0, true, sorted.ToVenumSet().GetHashCode()));
                if (change is not null)
                {
                    var builder = a.ToBuilder();
                    change(builder);
                    builder.ToList().ShouldBe(sorted);
                    builder.AsEnumerable().Select(member => member).ShouldBe(sorted);
                    (builder.ToImmutable() == actual).ShouldBeTrue();
                }
            }

            Same(a | b, left.Union(right), builder => builder.UnionWith(right));
            Same(a & b, left.Intersect(right), builder => builder.IntersectWith(b));
            Same(a - b, left.Except(right), builder => builder.ExceptWith(b.ToBuilder()));
            Same(a ^ b, left.Except(right).Union(right.Except(left)), builder => builder.SymmetricExceptWith(right));
            Same(a.With(x), left.Append(x), builder => builder.Add(x).ShouldBe(!model.Contains(x)));
            Same(a.Without(x), left.Except([x]), builder => builder.Remove(x).ShouldBe(model.Contains(x)));
            Same(~a, Venum<T>.Values.Except(left));
            Same(VenumSet<T>.Range(x, y), Venum<T>.Values.Where(value => (x <= value && value <= y) || (y <= value && value <= x)));
            Same(VenumSet<T>.Parse(a.ToString()), left);

            bool[] Relations(IReadOnlySet<T> set, IEnumerable<T> to) =>
                [set.Contains(x), set.IsSubsetOf(to), set.IsSupersetOf(to), set.IsProperSubsetOf(to), set.IsProperSupersetOf(to), set.Overlaps(to), set.SetEquals(to)];

            // A large SortedSet can deny that it equals an array of its own items, so it is compared with another SortedSet.
            var expectedRelations = Relations(model, new SortedSet<T>(right));
            Relations(a, right).ShouldBe(expectedRelations);
            Relations(a.ToBuilder(), right).ShouldBe(expectedRelations);
        }, count: 60);
    }

    private static void NeverAllocate<T>()
        where T : Venum<T>
    {
        var (first, last) = (Venum<T>.Values[0], Venum<T>.Values[^1]);
        var builder = new VenumSet<T>.Builder();
        var count = 0;
        Allocations.Of(() =>
        {
            VenumSet<T> ends = [first, last];
            var set = (~ends | VenumSet<T>.Range(first, first)).Without(first).With(last) ^ (VenumSet<T>.All & ends);
            builder.UnionWith(set);
            count = set.IsSubsetOf(VenumSet<T>.All) && builder.ToImmutable() == set ? 0 : -1;
            foreach (var member in set)
            {
                count += set.Contains(member) ? 1 : 0;
            }
        }).ShouldBe(0);
        count.ShouldBe(Venum<T>.Count - 1);
    }
}
