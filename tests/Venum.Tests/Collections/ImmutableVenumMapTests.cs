using System.Collections;
using System.Text.Json;
using Venum.Collections;

namespace Venum.Tests.Collections;

public class ImmutableVenumMapTests
{
    private static readonly Light Red = Light.Red.Instance;
    private static readonly Light Green = Light.Green.Instance;

    private static VenumMap<Light, int> Ordinals => Light.Values.ToVenumMap(light => light, light => light.Ordinal);

    [Fact]
    public void It_does_not_follow_its_source()
    {
        var source = Ordinals;
        var map = source.ToImmutable();
        source[Red] = 9;
        map[Red].ShouldBe(0);
    }

    [Fact]
    public void Equal_entries_make_equal_maps()
    {
        var built = ImmutableVenumMap<Light, int>.Empty.With(Green, 2).With(Red, 0);
        var cut = Ordinals.ToImmutable().Without(Light.Amber.Instance);
        (built == cut, built.GetHashCode()).ShouldBe((true, cut.GetHashCode()));
    }

    [Fact]
    public void Another_value_or_key_does_not()
    {
        var map = ImmutableVenumMap<Light, int>.Empty.With(Red, 0);
        new[] { map.With(Red, 1), map.With(Green, 0), map.Without(Red), null }.ShouldAllBe(other => map != other);
    }

    [Fact]
    public void Its_JSON_is_that_of_a_map()
    {
        var map = new VenumMap<Answer, int> { [null] = 1, [Answer.No.Instance] = 2 };
        var json = JsonSerializer.Serialize(map.ToImmutable());
        json.ShouldBe(JsonSerializer.Serialize(map));
        (JsonSerializer.Deserialize<ImmutableVenumMap<Answer, int>>(json) == map.ToImmutable()).ShouldBeTrue();
    }

    [Fact]
    public void ToVenumMap_refuses_a_key_twice() =>
        Should.Throw<ArgumentException>(() => new[] { 1, 2 }.ToVenumMap(_ => Red)).Message.ShouldContain("Light.Red");

    [Fact]
    public void The_non_generic_interface_behaves_as_that_of_a_dictionary()
    {
        Func<IDictionary, object>[] uses =
        [
            map => map[Red],
            map => map["other"],
            map => map[null],
            map => map.Contains(Red),
            map => map.Contains(1),
            map => map.Contains(null),
            map => map[Red] = 5,
            map => map[Red] = "text",
            map => map[Red] = null,
            map => map[1] = 1,
            map => Done(() => map.Add(Red, 1)),
            map => Done(() => map.Remove(Red)),
            map => Done(() => map.Remove(1)),
            map => string.Join(",", map.Keys.Cast<object>().Concat(map.Values.Cast<object>())),
            map => map.GetEnumerator().Key,
            map => Copied(map, new DictionaryEntry[3]),
            map => Copied(map, new object[3]),
            map => Copied(map, new object[1]),
            map => Copied(map.Keys, new Light[3]),
            map => Copied(map, new string[3]),
        ];
        foreach (var use in uses)
        {
            Outcome(use, Ordinals).ShouldBe(Outcome(use, new Dictionary<Light, int>(Ordinals)));
        }
    }

    [Fact]
    public void Constants_and_sets_combine_with_operators()
    {
        (Red | Green).ShouldBe([Red, Green]);
        (Red | (Green | Light.Amber.Instance) | Red).ShouldBe(VenumSet<Light>.All);
        ((Red | Green) - Red).ShouldBe([Green]);
    }

    private static bool Done(Action action)
    {
        action();
        return true;
    }

    private static string Copied(ICollection items, Array array)
    {
        items.CopyTo(array, 0);
        return string.Join(",", array.Cast<object>());
    }

    private static string Outcome(Func<IDictionary, object> use, IDictionary map)
    {
        try
        {
            return $"{use(map)} {Copied(map, new object[map.Count])}";
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return error.GetType().Name;
        }
    }
}
