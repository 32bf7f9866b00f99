using CsCheck;

namespace Venum.Tests.Switches;

/// <summary>A generated switch over <c>x</c>, which takes every value of its space.</summary>
internal sealed record RandomSwitch(Space Space, string Input, bool IsStatement, List<string> Arms)
{
    public static Gen<RandomSwitch> Any { get; } = Gen.Frequency(
        (12, Spaces.Any.Where(LooksIntoCases).SelectMany(space => Over(space, "x", space.Patterns))),
        (2, Spaces.Any.Where(space => space.Count < 500).SelectMany(OverTupleLiteral)),
        (2, Spaces.Any.Where(space => space.Count < 500).SelectMany(OverAnonymousType)),
        (2, Spaces.Any.Where(IsVariant).SelectMany(OverValue)));

    public static Gen<RandomSwitch> Native => Gen.Frequency(
        (12, NativeSpaces.Any.SelectMany(space => Over(space, "x", space.Patterns))),
        (3, NativeSpaces.Any.Where(space => space.Count < 500).SelectMany(OverTupleLiteral)),
        (1, NativeSpaces.Any.Where(space => space.Count < 500).SelectMany(OverAnonymousType)));

    /// <summary>A method with the switch on its first line, and an arm on each line after it.</summary>
    public IEnumerable<string> Lines(int index)
    {
        const string Unmatched = "throw new System.Runtime.CompilerServices.SwitchExpressionException();";
        var runner = $"static bool Run{index}() => All.Throws<{Space.Type}>({Space.Values}, Match{index});";
        var header = $"{runner} static int Match{index}({Space.Type} x)";
        return IsStatement
            ? [$"{header} {{ switch ({Input}) {{", .. Arms.Select(arm => $"case {arm}: return 0;"), $"}} {Unmatched} }}"]
            : [$"{header} => {Input} switch {{", .. Arms.Select(arm => $"{arm} => 0,"), "};"];
    }

    public override string ToString() => $"{Space.Type} x: {Input} {(IsStatement ? "statement" : "switch")}\n{string.Join("\n", Arms)}";

    private static bool LooksIntoCases(Space space) =>
        space.Type.Contains("Light") || space.Type.Contains("Shape") || space.Type.Contains("Opt");

    private static bool IsVariant(Space space) =>
        space.Type.StartsWith("Venum.Unions.Variant", StringComparison.Ordinal) && space.Type.EndsWith('>');

    private static Gen<RandomSwitch> OverTupleLiteral(Space space)
    {
        var pair = Spaces.Tuple(Spaces.Lights, space);
        return Over(pair, "(x.Item1, x.Item2)", pair.Patterns);
    }

    private static Gen<RandomSwitch> OverAnonymousType(Space space) => Over(
        Spaces.Tuple(space, Spaces.Lights),
        "new { A = x.Item1, B = x.Item2 }",
        Gen.Select(space.Subpatterns, Spaces.Lights.Subpatterns, (a, b) => $"{{ A: {a}, B: {b} }}"));

    private static Gen<RandomSwitch> OverValue(Space variant) =>
        Over(variant, "x.Value", variant.Simple.Select(pattern => pattern["{ Value: ".Length..^2]));

    private static Gen<RandomSwitch> Over(Space space, string input, Gen<string> patterns)
    {
        var arms = Gen.Select(patterns, Gen.Int[0, 14], (pattern, guard) => guard == 0 ? $"{pattern} and var _ when All.Never" : pattern);
        return Gen.Select(arms.List[1, 10], Gen.Int[0, 7], (list, form) => new RandomSwitch(space, input, IsStatement: form == 0, list));
    }
}
