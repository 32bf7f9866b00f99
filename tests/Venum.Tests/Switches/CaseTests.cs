namespace Venum.Tests.Switches;

/// <summary>A switch on the Case of a result or an optional.</summary>
public class CaseTests
{
    private const string Types = """
        using System; using System.Collections.Generic; using System.Threading.Tasks; using Venum.Unions;
        record Order(string Name);
        interface IRetry;
        [DiscriminatedUnion] partial record Fault { partial record Missing : IRetry; partial record Denied(string Why); }

        """;

    [Theory]
    [InlineData("Result<Order, Fault>", "r.Case switch { Order o => 1, Fault.Missing => 2, Fault.Denied(var why) => 3 }")]
    [InlineData("Result<Order, Fault>", "r switch { { Case: Order } => 1, { Case: Fault } => 2 }")]
    [InlineData("Result<int?, Fault>", "r.Case switch { int => 1, null => 2, Fault => 3 }")]
    [InlineData("Result<IReadOnlyList<int>, Exception>", "r.Case switch { IReadOnlyList<int> => 1, Exception => 2 }")]
    [InlineData("Optional<Fault>", "r.Case switch { Fault.Missing => 1, Fault.Denied => 2, null => 3 }")]
    [InlineData("Optional<int>", "(r.Case, r.Case) switch { (int, int) => 1, (null, _) or (_, null) => 2 }")]
    public void A_complete_one_needs_no_discard(string type, string code) => Compile(type, code).ShouldBeClean();

    [Theory]
    [InlineData("Result<Order, Fault>", "r.Case switch { Order => 1, Fault.Missing => 2 }", "Fault.Denied")]
    [InlineData("Result<Order, Fault>", "r.Case switch { Fault => 2 }", "Order")]
    [InlineData("Result<Order?, Fault>", "r.Case switch { Order => 1, Fault => 2 }", "null")]
    [InlineData("Optional<int>", "r.Case switch { int => 1 }", "null")]
    [InlineData("Optional<string>", "r switch { { Case: string } => 1 }", "null")]
    public void An_incomplete_one_names_what_it_misses(string type, string code, string missing) =>
        UserCode.Message(Compile(type, code).Diagnostics.Single(found => found.Id == "VENUM100")).ShouldContain(missing);

    [Theory]
    [InlineData("Result<string, string>")]
    [InlineData("Result<object, Fault>")]
    [InlineData("Result<IRetry, Fault>")]
    [InlineData("Result<int?, string?>")]
    [InlineData("Result<T, Fault>")]
    public void Halves_that_overlap_are_an_error(string type) => Compile(type, "r.Case is null ? 1 : 2").Ids.ShouldBe(["VENUM206"]);

    [Theory]
    [InlineData("r.Tap(async n => await Task.Yield())", "TapAsync")]
    [InlineData("r.TapError(e => Task.Delay(1))", "TapErrorAsync")]
    [InlineData("Result.Try(async () => await Task.Yield())", "TryAsync")]
    [InlineData("Result.Try(() => Task.FromResult(1))", "TryAsync")]
    public void A_task_that_a_step_would_drop_is_an_error(string code, string remedy) =>
        UserCode.Message(Compile("Result<int, Fault>", code).Diagnostics.ShouldHaveSingleItem()).ShouldContain(remedy);

    [Fact]
    public void An_error_that_is_also_of_the_values_interface_throws() =>
        Should.Throw<InvalidOperationException>(() => Venum.Unions.Result<IDisposable, MarshalByRefObject>.Error(Stream.Null).Case)
            .Message.ShouldContain("Use Match");

    private static UserCode Compile(string type, string code) => UserCode.Compile($"{Types}class C {{ object M<T>({type} r) => {code}; }}");
}
