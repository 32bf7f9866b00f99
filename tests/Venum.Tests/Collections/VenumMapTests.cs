using System.Collections;
using CsCheck;
using Venum.Collections;

namespace Venum.Tests.Collections;

public class VenumMapTests
{
    private static readonly Light Red = Light.Red.Instance, Amber = Light.Amber.Instance, Green = Light.Green.Instance;

    [Theory]
    [MemberData(nameof(SizedVenums.WordBoundaries), MemberType = typeof(SizedVenums))]
    public void Maps_agree_with_SortedDictionary(int size) => SizedVenums.Call<VenumMapTests>(nameof(AgreeWithSortedDictionary), size);

    [Fact]
    public void The_map_keeps_the_contracts_of_Dictionary()
    {
        Action<IDictionary<Light, int>>[] uses =
        [
            map => _ = map[Green],
            map => _ = map[null],
            map => map.Add(Red, 5),
            map => map.Remove(null),
            map => map.ContainsKey(null),
            map => map.Remove(KeyValuePair.Create(Red, 9)),
            map => map.Remove(KeyValuePair.Create(Red, 1)),
            map => map.CopyTo(null, 0),
            map => map.CopyTo(new KeyValuePair<Light, int>[2], -1),
            map => map.CopyTo(new KeyValuePair<Light, int>[2], 1),
            map => map.Values.CopyTo(new int[2], 3),
            map => map.Keys.Add(Green),
            map => map.Values.Clear(),
            map => Outcomes.During(map, _ => map[Green] = 3),
            map => Outcomes.During(map.Keys, key => map[key]++),
            map => Outcomes.During(map.Values, _ => map[Green] = 3),
            map => Outcomes.During(map, entry => map.Remove(entry.Key)),
            map => Outcomes.During(map, _ => map.Clear()),
            map => _ = ((IEnumerable)map).GetEnumerator().Current,
            map => map[Red] = map.Keys is var keys && map.Remove(Amber) ? keys.Count : -1,
        ];
        uses.Select(use => Outcomes.Of(new VenumMap<Light, int> { [Red] = 1, [Amber] = 2 }, use))
            .ShouldBe(uses.Select(use => Outcomes.Of(new Dictionary<Light, int> { [Red] = 1, [Amber] = 2 }, use)));
    }

    [Fact]
    public void Total_maps_have_every_key()
    {
        new VenumMap<Light, int>(light => light.Name.Length).Values.ShouldBe([3, 5, 5]);
        VenumMap<Light, char>.Filled('x').Keys.ShouldBe(VenumSet<Light>.All);
    }

    [Fact]
    public void With_AllowNull_null_is_the_last_key()
    {
        var map = new VenumMap<Answer, int> { [null] = 1, [Answer.No.Instance] = 2 };
        map.Select(entry => (entry.Key, entry.Value)).ShouldBe([(Answer.No.Instance, 2), (null, 1)]);
        map.Keys.ShouldBe([Answer.No.Instance]);
        VenumMap<Answer, int>.Filled(7)[null].ShouldBe(7);
    }

    [Fact]
    public void Operations_allocate_nothing()
    {
        var map = new VenumMap<Light, int>();
        var sum = 0;
        Allocations.Of(() =>
        {
            map.Clear();
            map[Red] = 1;
            map.GetOrAddRef(Green) += 2;
            sum = map.Keys.Count + map.GetValueOrDefault(Amber);
            foreach (var (_, value) in map.Reverse())
            {
                sum += value;
            }

            foreach (var value in map.Values)
            {
                sum += value;
            }
        }).ShouldBe(0);
        sum.ShouldBe(8);
    }

    private static void AgreeWithSortedDictionary<T>()
        where T : Venum<T> => StepsOn<T>().Holds(steps =>
    {
        var (map, model) = (new VenumMap<T, int>(), new SortedDictionary<T, int>());
        foreach (var (kind, key, value) in steps)
        {
            var (actual, expected) = kind switch
            {
                0 => (map[key] = value, model[key] = value),
                1 => (map.TryAdd(key, value) ? 1 : 0, model.TryAdd(key, value) ? 1 : 0),
                2 => (map.Remove(key, out var a) ? a : -1, model.Remove(key, out var b) ? b : -1),
                _ => (map.GetOrAddRef(key) += value, model[key] = model.GetValueOrDefault(key) + value),
            };
            (actual, map.Count).ShouldBe((expected, model.Count));
        }

        map.ToArray().ShouldBe([.. model]);
        map.Reverse().ToArray().ShouldBe([.. model.Reverse()]);
        map.Keys.ShouldBe(model.Keys);
        map.Values.ShouldBe(model.Values);
    }, count: 30);

    private static Gen<(int Kind, T Key, int Value)[]> StepsOn<T>()
        where T : Venum<T>
    {
        var keys = Gen.Int[0, Venum<T>.Count - 1].Select(Venum<T>.FromOrdinal);
        return Gen.Select(Gen.Int[0, 3], keys, Gen.Int[0, 9]).Array[0, 300];
    }
}
