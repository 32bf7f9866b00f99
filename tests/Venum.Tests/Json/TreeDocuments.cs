using System.Text.Json;
using CsCheck;

namespace Venum.Tests.Json;

/// <summary>
/// Generates JSON for a <see cref="Tree"/>: keys in any order, some missing, unknown or doubled, and now and then a bad value.
/// </summary>
internal sealed class TreeDocuments(PCG random, JsonNamingPolicy naming)
{
    private static readonly Dictionary<string, string[]> Cases = new()
    {
        ["Leaf"] = [],
        ["Flat"] = ["Text", "Small", "Big", "Real", "Money", "Flag", "Time", "Id", "Maybe", "Day"],
        ["Settable"] = ["Numbers", "Small", "Big"],
        ["Open"] = ["Text", "Numbers"],
        ["Pair"] = ["Left", "Right"],
        ["Many"] = ["Items", "Array", "ByName"],
        ["Retry"] = ["Small", "Text", "Delay", "Left"],
        ["Boxed"] = ["Box"],
        ["Strict"] = ["t", "Left", "Small"],
    };

    private static readonly string[] Oddities =
        ["null", "true", "1.5", "1e999", "-0", "\"12\"", "\"NaN\"", "\"x\"", "[]", "{}", "[null]", "99999999999"];

    private bool _hasOddity;

    public string Next()
    {
        _hasOddity = false;
        return Tree(depth: 4);
    }

    private string Tree(int depth)
    {
        var (tag, properties) = Cases.ElementAt(Below(depth > 0 ? Cases.Count : 4));
        return Object([.. properties, "Note"], depth, $"\"$type\":\"{tag}\"");
    }

    private string Object(string[] properties, int depth, params string[] more)
    {
        var names = properties.Where(_ => !OneIn(12)).Concat(properties.Where(_ => OneIn(80))).Concat(OneIn(15) ? ["Unknown"] : []);
        var members = names.Select(name => $"{Key(name)}:{Space()}{Value(name, depth - 1)}").Concat(more).ToList();
        return "{" + string.Join("," + Space(), OneIn(4) ? members : members.OrderBy(_ => Below(1000))) + "}";
    }

    private string Key(string name)
    {
        var key = naming?.ConvertName(name) ?? name;
        return OneIn(40) ? $"\"{key.ToUpperInvariant()}\"" : OneIn(40) ? $"\"\\u{(int)key[0]:x4}{key[1..]}\"" : $"\"{key}\"";
    }

    private string Value(string name, int depth) => !_hasOddity && OneIn(60) ? Oddity() : name switch
    {
        "Left" or "Right" or "Unknown" => Tree(depth),
        "Items" or "Array" => $"[{Several(_ => Tree(depth))}]",
        "ByName" => $"{{{Several(index => $"\"k{index}\":{Tree(depth)}")}}}",
        "Box" => Object(["Left", "Text"], depth + 1),
        "Numbers" => $"[{Several(index => $"{index}")}]",
        "Text" or "Note" or "t" => $"\"{new string('x', Below(OneIn(4) ? 300 : 8))}{(OneIn(3) ? "\\\"é}" : "")}\"",
        "Real" or "Money" => $"{Below(100)}.{Below(100)}0",
        "Flag" => OneIn(2) ? "true" : "false",
        "Time" => $"\"2030-01-0{1 + Below(9)}T03:04:05{(OneIn(2) ? "Z" : "")}\"",
        "Id" => $"\"{new Guid(Below(1000), 0, 0, new byte[8])}\"",
        _ => $"{Below(7)}",
    };

    // Of two bad values, either may be the one that is reported.
    private string Oddity()
    {
        _hasOddity = true;
        return Oddities[Below(Oddities.Length)];
    }

    private string Several(Func<int, string> item) => string.Join(",", Enumerable.Range(0, Below(3)).Select(item));

    private string Space() => OneIn(8) ? "\n " : "";

    private bool OneIn(int odds) => Below(odds) == 0;

    private int Below(int limit) => (int)random.Next((uint)limit);
}
