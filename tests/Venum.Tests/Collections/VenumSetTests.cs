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
    public void Text_lists_the_names_in_order() => VenumSet.Create([Green, Red]).ToString().ShouldBe("Red, Green");

    [Fact]
    public void Text_quotes_an_awkward_name() =>
        VenumSet<Delivery>.All.ToString().ShouldBe("Unknown, in_transit, \"it's \"\"done\"\", really\"");

    [Fact]
    public void Parse_forgives_spaces_and_letter_case() => VenumSet<Light>.Parse(" green ,RED").ShouldBe(VenumSet.Create([Green, Red]));

    [Fact]
    public void Blank_text_is_the_empty_set() => VenumSet<Light>.Parse(" ").ShouldBeEmpty();

    [Fact]
    public void Parse_explains_a_bad_name() =>
        Should.Throw<FormatException>(() => VenumSet<Light>.Parse("Red, Gren")).Message.ShouldStartWith("'Gren' is not a name in Light.");

    [Theory]
    [InlineData("Red,")]
    [InlineData(null)]
    public void TryParse_refuses_a_missing_name(string? text) => VenumSet<Light>.TryParse(text, out _).ShouldBeFalse();

    [Fact]
    public void Null_is_in_no_set()
    {
        VenumSet<Light> set = [Red];
        Light[] withNull = [Red, null];
        set.Contains(null).ShouldBeFalse();
        (set.IsProperSubsetOf(withNull), set.IsSupersetOf(withNull), set.SetEquals(withNull)).ShouldBe((true, false, false));
    }

    [Fact]
    public void Null_cannot_be_added()
    {
        VenumSet<Light> set = [Red];
        Light[] withNull = [Red, null];
        Should.Throw<ArgumentNullException>(() => set.With(null));
        Should.Throw<ArgumentNullException>(() => withNull.ToVenumSet());
        Should.Throw<ArgumentNullException>(() => set.ToBuilder().UnionWith(withNull));
    }

    [Fact]
    public void The_builder_keeps_the_contracts_of_HashSet()
    {
        Action<ISet<Light>>[] uses =
        [
            set => set.UnionWith(null),
            set => set.IsSubsetOf(null),
            set => set.Overlaps(null),
            set => set.Remove(null),
            set => set.CopyTo(null, 0),
            set => set.CopyTo(new Light[2], -1),
            set => set.CopyTo(new Light[2], 1),
            set => set.CopyTo(new Light[2], 3),
            set => set.UnionWith(set),
            set => set.IntersectWith(set),
            set => set.ExceptWith(set),
            set => set.SymmetricExceptWith(set),
            set => Outcomes.During(set, _ => set.Add(Green)),
            set => Outcomes.During(set, _ => set.Add(Red)),
            set => Outcomes.During(set, _ => set.UnionWith([Green])),
            set => Outcomes.During(set, _ => set.Remove(Amber)),
            set => Outcomes.During(set, _ => set.Clear()),
            set => _ = ((IEnumerable)set).GetEnumerator().Current,
        ];
        var ofBuilder = uses.Select(use => Outcomes.Of(VenumSet.Create([Red, Amber]).ToBuilder(), use));
        var ofHashSet = uses.Select(use => Outcomes.Of(new HashSet<Light> { Red, Amber }, use));
        ofBuilder.ShouldBe(ofHashSet);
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
                (actual.Count, actual.IsEmpty).ShouldBe((sorted.Count, sorted.Count == 0));
                var twin = sorted.ToVenumSet();
                (actual == twin, actual.GetHashCode()).ShouldBe((true, twin.GetHashCode()));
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
            [
                set.Contains(x), set.Overlaps(to), set.SetEquals(to),
                set.IsSubsetOf(to), set.IsProperSubsetOf(to),
                set.IsSupersetOf(to), set.IsProperSupersetOf(to),
            ];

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
