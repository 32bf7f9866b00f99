using CsCheck;

namespace Venum.Tests.Core;

/// <summary>Integer keys have three tables: an array, a hash table without collisions, and a dictionary.</summary>
public class KeyLookupTests
{
    [Theory]
    [InlineData("int", 0, 40, 20)]
    [InlineData("int", -600, 600, 20)]
    [InlineData("int", int.MinValue, int.MaxValue, 400)]
    [InlineData("long", long.MinValue / 2, long.MaxValue / 2, 12)]
    [InlineData("sbyte", -128, 127, 30)]
    [InlineData("System.DayOfWeek", 1, 5000, 5)]
    public void Look_up_agrees_with_a_search(string type, long least, long most, int count)
    {
        var keys = Gen.Long[least, most].Values(count).Distinct().ToList();
        var constants = string.Concat(keys.Select((key, index) => $"partial record C{index}() : Code(({type})({key}));"));
        var find = (Func<long, int>)UserCode.Compile($$"""
            [Venum] public partial record Code([VenumKey] {{type}} Key) { {{constants}} }
            public static class Program
            {
                public static object Run() => (long key) => Code.TryFromKey(({{type}})key, out var found) ? found.Ordinal : -1;
            }
            """).Run();

        var asked = keys.SelectMany(key => new[] { key, key - 1, key + 1, key + 1024 }).Where(key => key >= least && key <= most).Append(0);
        asked.Select(find).ShouldBe(asked.Select(key => keys.IndexOf(key)));
    }
}
