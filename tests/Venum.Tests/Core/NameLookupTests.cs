using System.Text;
using CsCheck;

namespace Venum.Tests.Core;

public class NameLookupTests
{
    [Fact]
    public void Look_up_agrees_with_a_dictionary_on_names_that_are_nearly_alike()
    {
        // Two letters and every length: many names share their length and the units that are sampled.
        var texts = Gen.String[Gen.Char["aé"], 1, 40].Values(1500).Concat(["Returned", "Refunded"]).Distinct().ToList();
        var names = texts.Where((_, index) => index % 4 == 0).ToList();
        var constants = string.Concat(names.Select((name, index) => $"[VenumName(\"{name}\")] partial record C{index};"));
        var find = (Func<string, byte[], (int, int)>)UserCode.Compile($$"""
            [Venum] public partial record Word { {{constants}} }
            public static class Program
            {
                public static object Run() => (string text, byte[] utf8) => (
                    Word.TryValueOf(text, out var a) ? a.Ordinal : -1,
                    Word.TryValueOf(utf8, out var b) ? b.Ordinal : -1);
            }
            """).Run();

        static IEnumerable<string> Misspellings(string name) =>
            Enumerable.Range(0, name.Length).Select(index => name.Remove(index, 1).Insert(index, "b"));

        var nearMisses = names.SelectMany(Misspellings);
        foreach (var text in texts.Concat(nearMisses).Append("").Append("a\0"))
        {
            find(text, Encoding.UTF8.GetBytes(text)).ShouldBe((names.IndexOf(text), names.IndexOf(text)), text);
        }
    }
}
