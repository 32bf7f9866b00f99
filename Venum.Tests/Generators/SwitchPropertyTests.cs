using System.Text;
using CsCheck;
using Microsoft.CodeAnalysis;

namespace Venum.Tests.Generators;

/// <summary>Generates switches, runs each on every value of a small domain, and compares what happened with the verdict.</summary>
public class SwitchPropertyTests
{
    // The domain has a value from every class that the generated constants and list lengths can tell apart.
    private const string Domain = """
        using System; using System.Linq;
        public enum Color { Black, White }
        public interface IFlagged { bool Flag { get; } }
        [Venum] public partial record Light { partial record Red; partial record Green; }
        [DiscriminatedUnion] public partial record Shape
        {
            partial record Circle(int R);
            partial record Box(bool Flag, Light Light) : IFlagged;
            partial record Label(string? Text, bool? Bold);
            [DiscriminatedUnion] partial record Fancy { partial record Row(Light[] Lights); partial record Paint(Color Color, bool Flag) : IFlagged; }
        }
        public static class All
        {
            public static bool Never => false;
            static Light[][] Rows(int n) => n == 0 ? [[]] : [.. from rest in Rows(n - 1) from light in Light.Values select rest.Append(light).ToArray()];
            public static Shape[] Shapes =
            [
                .. Enumerable.Range(-1, 5).Select(r => new Shape.Circle(r)),
                .. from flag in new[] { false, true } from light in Light.Values select new Shape.Box(flag, light),
                .. from text in new[] { null, "", "a", "b", "long" } from bold in new bool?[] { null, false, true } select new Shape.Label(text, bold),
                .. Enumerable.Range(0, 5).SelectMany(Rows).Select(row => new Shape.Fancy.Row(row)),
                .. from color in Enumerable.Range(0, 3) from flag in new[] { false, true } select new Shape.Fancy.Paint((Color)color, flag),
            ];
            public static (Shape?, Light)[] Pairs = [.. from shape in Shapes.Append(null) from light in Light.Values select ((Shape?)shape, light)];
            public static bool Throws<T>(T[] values, Func<T, int> run) => values.Any(value =>
            {
                try { run(value); return false; } catch (System.Runtime.CompilerServices.SwitchExpressionException) { return true; }
            });
        }
        """;

    private static readonly Gen<string> Flags = Gen.OneOfConst("true", "false", "_");
    private static readonly Gen<string> Lights = Gen.OneOfConst("Light.Red", "Light.Green", "not Light.Red", "_", "{ }");
    private static readonly Gen<string> Numbers = Combined(Gen.Select(Gen.OneOfConst("", "< ", "<= ", "> ", ">= "), Gen.Int[0, 2], (op, n) => $"{op}{n}"));
    private static readonly Gen<string> Texts = Combined(Gen.OneOfConst("null", "\"\"", "\"a\"", "string", "{ Length: 0 }", "{ Length: > 0 }", "{ Length: 1 }", "_"));

    private static readonly Gen<string> Rows = Gen.Select(Lights, Lights, Gen.Int[0, 7], (a, b, form) =>
        new[] { "[]", $"[{a}]", $"[{a}, {b}]", $"[{a}, ..]", $"[.., {a}]", $"[{a}, .., {b}]", $"[{a}, .. [{b}, ..]]", "{ Length: > 1 }" }[form]);

    private static readonly Gen<string> Shapes = Combined(Gen.OneOf(
        Gen.OneOfConst("Shape.Circle", "Shape.Box", "Shape.Label", "Shape.Fancy", "Shape.Fancy.Row", "Shape.Fancy.Paint", "IFlagged"),
        Gen.Select(Numbers, Gen.Bool, (r, positional) => positional ? $"Shape.Circle({r})" : $"Shape.Circle {{ R: {r} }}"),
        Gen.Select(Flags, Lights, Gen.Bool, (flag, light, positional) => positional ? $"Shape.Box({flag}, {light})" : $"Shape.Box {{ Light: {light}, Flag: {flag} }}"),
        Gen.Select(Texts, Gen.OneOfConst("true", "false", "null", "bool", "_"), (text, bold) => $"Shape.Label({text}, {bold})"),
        Rows.Select(row => $"Shape.Fancy.Row({row})"),
        Gen.Select(Combined(Gen.OneOfConst("Color.Black", "Color.White")), Flags, (color, flag) => $"Shape.Fancy.Paint({color}, {flag})"),
        Flags.Select(flag => $"IFlagged {{ Flag: {flag} }}")));

    private static readonly Gen<string> Pairs = Combined(Gen.Select(Gen.Frequency((6, Shapes), (1, Gen.OneOfConst("null", "_", "not null"))), Lights, (shape, light) => $"({shape}, {light})"));

    private static readonly Gen<Switch> Switches = Gen.Bool.SelectMany(isPair =>
        Gen.Select(isPair ? Pairs : Shapes, Gen.Int[0, 9], (pattern, guard) => guard == 0 ? $"{pattern} and {{ }} when All.Never" : pattern).List[2, 12].Select(arms => new Switch(isPair, arms)));

    [Fact]
    public void The_verdict_equals_what_happens()
    {
        var switches = Switches.Values(300).ToList();
        var missing = Judge(switches);
        missing.Count(patterns => patterns.Length == 0).ShouldBeInRange(30, 270, "both verdicts must be exercised");

        // The named patterns complete each switch, and every one of them is needed. These switches are the hard ones: all but complete.
        var completed = switches.Select((original, index) => original with { Arms = [.. original.Arms, .. missing[index]] }).ToList();
        Judge(completed).ShouldAllBe(patterns => patterns.Length == 0);
        var oneShort = switches.Select((original, index) => original with { Arms = [.. original.Arms, .. missing[index].Where((_, i) => i != index % missing[index].Length)] }).ToList();
        Judge(oneShort).Select(patterns => patterns.Length > 0).ShouldBe(missing.Select(patterns => patterns.Length > 0));
    }

    private static Gen<string> Combined(Gen<string> simple) => Gen.Frequency(
        (8, simple),
        (1, simple.Select(a => $"not ({a})")),
        (2, Gen.Select(simple, simple, (a, b) => $"({a} or {b})")),
        (1, Gen.Select(simple, simple, (a, b) => $"(not ({a}) and not ({b}))")));

    /// <summary>Checks each verdict against a run, and returns the patterns that it names.</summary>
    private static string[][] Judge(List<Switch> switches)
    {
        var code = CompileWithoutDeadArms(switches, out var lines);
        var byLine = code.Diagnostics.ToLookup(found => found.Location.GetLineSpan().StartLinePosition.Line);
        var threw = (bool[])code.Run();
        return
        [
            .. switches.Select((candidate, index) =>
            {
                var found = byLine[lines[index]].ToList();
                var verdicts = (found.Any(warning => warning.Id == "VENUM100"), found.Any(warning => warning.Id.StartsWith("CS", StringComparison.Ordinal)));
                verdicts.ShouldBe((threw[index], threw[index]), string.Join("\n", candidate.Arms.Concat(found.Select(UserCode.Message))));
                return found.FirstOrDefault(warning => warning.Id == "VENUM100")?.Properties["MissingPatterns"].Split('\n') ?? [];
            }),
        ];
    }

    // The compiler rejects an arm that can never match, so those are dropped.
    private static UserCode CompileWithoutDeadArms(List<Switch> switches, out int[] lines)
    {
        while (true)
        {
            var text = new StringBuilder("public static class Program { public static object Run() => new bool[] {\n");
            var arms = new Dictionary<int, (Switch Owner, int Index)>();
            var line = 1;
            lines = new int[switches.Count];
            foreach (var (index, candidate) in switches.Index())
            {
                lines[index] = line++;
                text.Append(candidate.IsPair ? "All.Throws(All.Pairs" : "All.Throws(All.Shapes").Append(", x => x switch {\n");
                foreach (var (position, arm) in candidate.Arms.Index())
                {
                    arms[line++] = (candidate, position);
                    text.Append(arm).Append(" => 0,\n");
                }

                text.Append("}),\n");
                line++;
            }

            var code = UserCode.Compile(text.Append("}; }").ToString(), Domain);
            var errors = code.Compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).ToList();
            if (errors.Count == 0)
            {
                return code;
            }

            errors.Where(error => error.Id != "CS8510").Select(error => $"{error} {error.Location.SourceTree.GetText().Lines[error.Location.GetLineSpan().StartLinePosition.Line]}").ShouldBeEmpty();
            foreach (var dead in errors.Select(error => error.Location.GetLineSpan().StartLinePosition.Line).Distinct().OrderDescending())
            {
                arms[dead].Owner.Arms.RemoveAt(arms[dead].Index);
            }
        }
    }

    private sealed record Switch(bool IsPair, List<string> Arms);
}
