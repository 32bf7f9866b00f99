namespace Venum.Tests.CodeFixes;

/// <summary>The help at the point of a mistake, and its fixes.</summary>
public class AdviceTests
{
    private const string Types = """
        using System; using System.Linq; using System.Linq.Expressions; using System.Threading.Tasks;
        [Venum]
        partial record Light
        {
            partial record Red;
            partial record Green { public static int Instance => 1; }
            public bool Stops => this is Red;
        }
        [DiscriminatedUnion] partial record Shape { partial record Circle(int R); partial record Dot; partial record Default; }
        [Venum.Unions.Variant<int, string>(Names = ["Count", "Text"])] readonly partial struct Cell;
        static class Extensions { public static int Twice(this Light light) => 2; }

        """;

    [Theory]
    [InlineData("Light.Red", "Light.Red.Instance")]
    [InlineData("Light.Green", "Light.Green.Instance_")]
    [InlineData("Shape.Dot", "Shape.Dot.Instance")]
    [InlineData("x == Light.Red /* a */ ? (Light.Red) : x", "x == Light.Red.Instance /* a */ ? (Light.Red.Instance) : x")]
    [InlineData("new[] { Light.Red }.Contains(Light.Red)", "new[] { Light.Red.Instance }.Contains(Light.Red.Instance)")]
    [InlineData(
        "Light.Red.Name + Light.Red.Stops + Light.Red.Twice()",
        "Light.Red.Instance.Name + Light.Red.Instance.Stops + Light.Red.Instance.Twice()")]
    [InlineData("$\"{Light.Red}\" + Light.Red.ToString()", "$\"{Light.Red.Instance}\" + Light.Red.Instance.ToString()")]
    [InlineData("x switch { Light.Red => Light.Red, _ => x }", "x switch { Light.Red => Light.Red.Instance, _ => x }")]
    public Task A_constants_type_as_a_value_gets_Instance(string code, string expected) => ShouldFix("VENUM029", code, expected);

    [Theory]
    [InlineData("x is Light.Red or (Light.Green)")]
    [InlineData("nameof(Light.Red) + nameof(Light.Red.Name) + typeof(Light.Red) + (x as Light.Red) + (Light.Red)x")]
    [InlineData("Light.Red.Instance.Name + Light.Green.Instance + Light.Red.Count + Shape.Dot()")]
    [InlineData("new Func<int>(() => { switch (x) { case Light.Red: return 1; case Light.Green when x.Stops: default: return 2; } })")]
    public void Where_a_type_is_right_nothing_is_said(string code) => Compile(code).ShouldBeClean();

    [Theory]
    [InlineData("x == Light.Red.Instance", "x is Light.Red")]
    [InlineData("Light.Red.Instance != x ? 1 : 2", "x is not Light.Red ? 1 : 2")]
    [InlineData("x==Light.Green.Instance_ /* a */ && !(x != Light.Red.Instance)", "x is Light.Green /* a */ && !(x is not Light.Red)")]
    [InlineData("(x == Light.Red.Instance ? x : null) == Light.Red.Instance", "(x is Light.Red ? x : null) is Light.Red")]
    public Task A_comparison_becomes_a_pattern(string code, string expected) => ShouldFix("VENUM030", code, expected);

    [Theory]
    [InlineData("(Expression<Func<Light, bool>>)(y => y != Light.Red.Instance)")]
    [InlineData("from y in new[] { x }.AsQueryable() where y == Light.Red.Instance select y")]
    [InlineData("null == Light.Red.Instance || Light.Red.Instance == Light.Red.Instance || x == Light.Values[0]")]
    public void Where_no_pattern_fits_it_stays(string code) => Compile(code).Analyze().ShouldNotContain(found => found.Id == "VENUM030");

    [Theory]
    [InlineData("x.Match(_ => 1, _ => 2)", "x.Match(red: _ => 1, green: _ => 2)")]
    [InlineData(
        "x.Match(5, (n, r) => n, (n, g) => x.Match(_ => 1, _ => 2))",
        "x.Match(5, red: (n, r) => n, green: (n, g) => x.Match(red: _ => 1, green: _ => 2))")]
    [InlineData(
        "Task.FromResult(Shape.Dot()).MatchAsync(c => c.R,\n _ => 1, _ => 2)",
        "Task.FromResult(Shape.Dot()).MatchAsync(circle: c => c.R,\n dot: _ => 1, @default: _ => 2)")]
    [InlineData("new Cell(1).Match(_ => 1, _ => 2)", "new Cell(1).Match(count: _ => 1, text: _ => 2)")]
    public Task Handlers_that_ignore_their_case_get_names(string code, string expected) => ShouldFix("VENUM102", code, expected);

    [Theory]
    [InlineData("x.Match(red: _ => 1, green: _ => 2)")]
    [InlineData("x.Match(r => r.Ordinal, _ => 2)")]
    [InlineData("x.Match((Light.Red _) => 1, (Light.Green _) => 2)")]
    [InlineData("new Venum.Unions.Variant<int, string>(1).Match(_ => 1, _ => 2)")]
    public void Handlers_that_cannot_be_swapped_stay(string code) =>
        Compile(code).Analyze().ShouldNotContain(found => found.Id == "VENUM102");

    private static string Source(string code) => $"{Types}class C {{ object? M(Light x) => {code}; }}";

    private static UserCode Compile(string code) => UserCode.Compile(Source(code));

    private static async Task ShouldFix(string id, string code, string expected)
    {
        var fixedSource = await Fixer.FixAllAsync(Source(code), [.. Compile(code).Analyze().Where(found => found.Id == id)]);
        fixedSource.ShouldBe(Source(expected));
        UserCode.Compile(fixedSource).ShouldBeClean();
    }
}
