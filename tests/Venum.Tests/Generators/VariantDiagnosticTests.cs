namespace Venum.Tests.Generators;

public class VariantDiagnosticTests
{
    [Theory]
    [InlineData("_ = Token.Create<long>(1);", "VENUM201")]
    [InlineData("_ = v.Is<object>();", "VENUM201")]
    [InlineData("_ = cell.Get<int>();", "VENUM201")]
    [InlineData("_ = Token.From(cell);", "VENUM201 VENUM201")]
    [InlineData("_ = Variant<int, int>.Create(1);", "VENUM201")]
    [InlineData("v.Switch(async i => await Task.Yield(), s => { });", "VENUM202")]
    [InlineData("U.A.Instance.Switch(async a => await Task.Yield());", "VENUM202")]
    [InlineData("v.Switch(i => Task.Delay(i), s => { });", "VENUM202")]
    [InlineData("v.Switch(i => Task.Delay(i).ConfigureAwait(false), s => { });", "VENUM202")]
    [InlineData("_ = Task.FromResult(U.A.Instance).SwitchAsync(new System.Action<U.A>(async a => await Task.Yield()));", "VENUM202")]
    [InlineData("v.Match(i => System.Console.WriteLine(i), s => System.Console.WriteLine(s));", "CS0411 VENUM205")]
    [InlineData("U.A.Instance.Match(a => { if (a is null) { return; } });", "CS0411 VENUM205")]
    [InlineData("_ = Task.FromResult(U.A.Instance).MatchAsync(System.GC.KeepAlive);", "CS0411 VENUM205")]
    [InlineData("v.Match(i => null, s => { throw new System.Exception(); });", "CS0411")]
    [InlineData("v.TryGetValue(out string? text); _ = text.Length;", "CS8602")]
    [InlineData("_ = v.Value switch { int => 1 };", "CS8509 VENUM100")]
    [InlineData("_ = Variant<int, string?>.FromT0(1).Value switch { int => 1, string => 2 };", "CS8509 VENUM100")]
    [InlineData("_ = v.Value switch { int => 1, string => 2 };", "")]
    [InlineData("_ = cell.Value switch { > 0L => 1, long => 2, U.A => 3 };", "")]
    [InlineData("_ = (v.Value, cell) switch { (int, _) => 1, (string, { Value: long or U }) => 2 };", "")]
    [InlineData("_ = Variant<string, long, int>.From(v); _ = v.SwitchAsync(async i => await Task.Yield(), s => Task.CompletedTask);", "")]
    public void Uses_are_checked_at_build_time(string statements, string ids) => UserCode.Compile($$"""
        using System.Threading.Tasks; using Venum.Unions; using Token = Venum.Unions.Variant<int, string>;
        [DiscriminatedUnion] partial record U { partial record A; }
        [Variant<long, U>] readonly partial struct Cell;
        class C { void M(Token v, Cell cell) { {{statements}} } }
        """).Ids.ShouldBe(ids.Split(' ', StringSplitOptions.RemoveEmptyEntries), ignoreOrder: true);

    [Theory]
    [InlineData("await union.MatchAsync(a => Task.Delay(1));", "VENUM202")]
    [InlineData("await union.MatchAsync(async a => await Task.Yield()).ConfigureAwait(false);", "VENUM202")]
    [InlineData("await optional.MatchAsync(Task.Delay, () => Task.CompletedTask);", "VENUM202")]
    [InlineData("await Later(); Task Later() => union.MatchAsync(a => Task.Delay(1));", "VENUM202")]
    [InlineData("await await union.MatchAsync(a => Task.Delay(1));", "")]
    [InlineData("await union.MatchAsync(a => Task.Delay(1)).Unwrap();", "")]
    [InlineData("await union.MatchAsync(a => Task.FromResult(1));", "")]
    public void A_task_that_MatchAsync_returns_must_not_be_dropped(string statements, string ids) => UserCode.Compile($$"""
        using System.Threading.Tasks; using Venum.Unions;
        [DiscriminatedUnion] partial record U { partial record A; }
        class C { async Task M(Task<U> union, Task<Optional<int>> optional) { {{statements}} } }
        """).Ids.ShouldBe(ids.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    [Theory]
    [InlineData("[Variant<int, int>] partial struct V;", "VENUM200")]
    [InlineData("[Variant<int, char>(Names = [\"One\"])] partial struct V;", "VENUM200")]
    [InlineData("[Variant<int>(Names = [\"a b\"])] partial struct V;", "VENUM200")]
    [InlineData("[Variant<int>] partial struct V { public int Extra { get; } }", "VENUM200")]
    [InlineData("[Variant(typeof(V))] partial struct V;", "VENUM200")]
    [InlineData("[Variant] partial struct V;", "VENUM200")]
    [InlineData("[Variant<int>] struct V;", "VENUM001")]
    public void A_bad_declaration_gives_one_error(string code, string id) =>
        UserCode.Compile("using Venum.Unions;" + code).Ids.ShouldBe([id]);

    [Fact]
    public void Cases_of_one_name_are_both_named() => UserCode
        .Compile("using System.Collections.Generic; [Venum.Unions.Variant<List<int>, List<string>>] partial struct V;")
        .Diagnostics.Select(UserCode.Message).ShouldHaveSingleItem()
        .ShouldContain("the cases 'List<int>' and 'List<string>' are both called 'List'");

    [Fact]
    public void A_boxed_struct_visitor_gets_a_suggestion() => UserCode.Compile("""
        struct Zero : Venum.Unions.IVariantVisitor<int>
        {
            public int Visit<T>(T value) => 0;
            int M(Venum.Unions.Variant<int> v) => v.Apply(new Zero());
        }
        """).Analyze().Where(found => found.Id == "VENUM203").Select(UserCode.Message)
        .ShouldBe(["Write Apply<Zero, int>(...) to pass this visitor without boxing it"]);
}
