namespace Venum.Tests.Generators;

public class NullKeyTests
{
    [Theory]
    [InlineData("z => z.Name.Length")]
    [InlineData("z => z switch { Zone.North => 1, Zone.South => 2 }")]
    [InlineData("z => Length(z)")]
    [InlineData("Length")]
    [InlineData("delegate (Zone z) { return z.ToString().Length; }")]
    public void A_function_that_would_fail_on_the_null_key_gets_a_warning(string function) =>
        Fill("Zone", function).Ids.ShouldBe(["VENUM028"]);

    [Theory]
    [InlineData("_ => 0")]
    [InlineData("z => z is null ? 0 : z.Name.Length")]
    [InlineData("z => z?.Ordinal ?? -1")]
    [InlineData("z => z == null ? 0 : z.Ordinal")]
    [InlineData("z => z switch { Zone.North => z.Ordinal, _ => 2 }")]
    [InlineData("z => $\"{z}\".Length")]
    [InlineData("Careful")]
    public void A_function_that_is_ready_for_it_does_not(string function) => Fill("Zone", function).ShouldBeClean();

    [Fact]
    public void Without_AllowNull_there_is_no_null_key() => Fill("Side", "s => s.Name.Length").ShouldBeClean();

    private static UserCode Fill(string key, string function) => UserCode.Compile($$"""
        [Venum(AllowNull = true)] partial record Zone { partial record North; partial record South; }
        [Venum] partial record Side { partial record Left; }
        class C
        {
            static int Length(Zone zone) => zone.Name.Length;
            static int Careful(Zone zone) => zone is null ? 0 : zone.Ordinal;
            object M() => new VenumMap<{{key}}, int>({{function}});
        }
        """);
}
