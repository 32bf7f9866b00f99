namespace Venum.Tests.Unions;

/// <summary>What the build says about a result that reads as something else, is dropped, or does not convert.</summary>
public class ResultAdviceTests
{
    private const string Start = """
        using System; using System.Collections.Generic; using System.IO; using System.Threading.Tasks; using Venum.Unions;
        [DiscriminatedUnion] public partial record Fault { partial record Missing; partial record Denied(string Why); }
        record Holder(Result<int, Exception> Held);
        class C {
        Result<int, string> Save() => 1;
        Task<Result<int, string>> SaveAsync() => Task.FromResult(Save());
        void Take(int first, Result<int, Exception> second) { }
        void Either(Result<int, Exception> wide) { }
        void Either(Result<int, IOException> narrow, int extra) { }
        async Task M<T>(bool b, int n, int? maybe, T own, List<int> list, IOException io, Result<int, string> kept, C? other) {
        await Task.Yield();

        """;

    [Theory]
    [InlineData("Result<long, int> x = n;")]
    [InlineData("Result<decimal, int> x = b ? 404 : 500;")]
    [InlineData("Result<object, string> x = \"hello\";")]
    [InlineData("Result<Exception, IOException> x = io;")]
    [InlineData("Result<int?, int> x = 0;")]
    [InlineData("_ = Result<long, int>.Ok(5) == 5;")]
    [InlineData("var x = maybe ?? Result<long, int>.Ok(5);")]
    [InlineData("Result<long, int>[] x = [.. list];")]
    public void A_value_that_fits_both_halves_and_becomes_the_error_is_a_warning(string statement) =>
        Compile(statement).Ids.ShouldBe(["VENUM208"]);

    [Theory]
    [InlineData("Result<int, long> x = n;")]
    [InlineData("Result<long, int> x = 5L;")]
    [InlineData("Result<long, int> x = Result.Error(n);")]
    [InlineData("Result<int, string> x = \"why\";")]
    [InlineData("Result<Optional<string>, string> x = \"why\";")]
    [InlineData("Result<object, Exception> x = io;")]
    [InlineData("Result<object, Fault> x = Fault.Denied(\"why\");")]
    [InlineData("Result<object?, T> x = own;")]
    public void A_value_whose_half_is_plain_is_silent(string statement) => Compile(statement).ShouldBeClean();

    [Theory]
    [InlineData("Save();", true)]
    [InlineData("other?.Save();", true)]
    [InlineData("await SaveAsync();", true)]
    [InlineData("await SaveAsync().ConfigureAwait(false);", true)]
    [InlineData("kept.Map(value => value + 1);", true)]
    [InlineData("Save().Tap(Console.WriteLine);", true)]
    [InlineData("if (b) Result.Error(\"no return\");", true)]
    [InlineData("list.ForEach(item => Save());", true)]
    [InlineData("var task = SaveAsync(); await task;", true)]
    [InlineData("_ = Save();", false)]
    [InlineData("_ = await SaveAsync();", false)]
    [InlineData("kept = Save();", false)]
    [InlineData("kept.Tap(Console.WriteLine);", false)]
    [InlineData("Save().TapError(Console.WriteLine).Tap(Console.WriteLine);", false)]
    [InlineData("await SaveAsync().TapErrorAsync(Console.WriteLine).ConfigureAwait(false);", false)]
    [InlineData("Save().Get();", false)]
    public void A_dropped_result_gets_a_suggestion(string statement, bool isDropped) =>
        Compile(statement).ShouldBeClean().Analyze().Count(found => found.Id == "VENUM209").ShouldBe(isDropped ? 1 : 0);

    [Theory]
    [InlineData("Result<int, Exception> x = Result.Error(new IOException());", "Result.Error<Exception>")]
    [InlineData("Result<IReadOnlyList<int>, string> x = Result.Ok(list);", "Result.Ok<IReadOnlyList<int>>")]
    [InlineData("Result<long, string>? x = Result.Ok(5);", "Result.Ok<long>")]
    [InlineData("Result<int, Fault> x = Result.Error(new Fault.Denied(\"why\"));", "Result.Error<Fault>")]
    [InlineData("Optional<IReadOnlyList<int>> x = Optional.Some(list);", "Optional.Some<IReadOnlyList<int>>")]
    [InlineData("Result<int, Exception> x = b ? Result.Ok(1) : (Result.Error(io));", "Result.Error<Exception>")]
    [InlineData("Result<int, Exception> x = b ? Result.Error(io) : throw io;", "Result.Error<Exception>")]
    [InlineData("Result<int, Exception> x = n switch { 0 => Result.Error(io), _ => n };", "Result.Error<Exception>")]
    [InlineData("Func<Result<int, Exception>> x = () => Result.Error(io);", "Result.Error<Exception>")]
    [InlineData("async Task<Result<int, Exception>> Local() { await Task.Yield(); return Result.Error(io); } _ = Local();", "<Exception>")]
    [InlineData("Take(1, Result.Error(io));", "Result.Error<Exception>")]
    [InlineData("Take(second: b ? 1 : Result.Error(io), first: 1);", "Result.Error<Exception>")]
    [InlineData("_ = new Holder(Result.Error(io));", "Result.Error<Exception>")]
    [InlineData("List<Result<int, Exception>> x = [Result.Error(io)];", "Result.Error<Exception>")]
    [InlineData("_ = Task.FromResult<Result<int, Exception>>(Result.Error(io));", "Result.Error<Exception>")]
    public async Task A_half_of_a_narrower_type_is_told_its_type_argument(string statement, string remedy)
    {
        var error = Compile(statement).Diagnostics.Where(found => found.Id == "VENUM210").ShouldHaveSingleItem();

        UserCode.Message(error).ShouldEndWith($"{remedy}(...).");
        UserCode.Compile(await Fixer.FixOneAsync(Program(statement), error)).ShouldBeClean();
    }

    [Theory]
    [InlineData("Result<int, Exception> x = Result.Error(\"text\");")]
    [InlineData("Result<int, Exception> x = Result.Error<IOException>(io);")]
    [InlineData("Take(\"first\", Result.Error((Exception)io));")]
    [InlineData("Either(Result.Error(io), \"extra\");")]
    public void Another_mistake_is_left_to_the_compiler(string statement)
    {
        var ids = Compile(statement).Ids.ToList();

        ids.ShouldNotBeEmpty();
        ids.ShouldNotContain("VENUM210");
    }

    [Theory]
    [InlineData("_ = Equals(kept, Result.Ok(1));", "Result<T, TError>.Ok(...)")]
    [InlineData("_ = Optional.None.Equals(Optional<int>.None);", "Optional<T>.None")]
    [InlineData("void Expect(object wanted) { } Expect(Result.Error(1));", "Result<T, TError>.Error(...)")]
    [InlineData("void Expect(object wanted) { } Expect(new { A = new { B = Optional.None } });", "Optional<T>.None")]
    public void A_literal_that_is_passed_as_an_object_is_told_to_name_its_type(string statement, string remedy)
    {
        var warning = Compile(statement).Diagnostics.ShouldHaveSingleItem();

        warning.Id.ShouldBe("VENUM211");
        UserCode.Message(warning).ShouldEndWith($"as in {remedy}.");
    }

    [Theory]
    [InlineData("_ = kept.Equals(Result.Ok(1)) && Optional<int>.None.Equals(Optional.None);")]
    [InlineData("_ = Result.Ok(1).Equals(Result.Ok(n));")]
    [InlineData("Console.WriteLine(Result.Ok(1)); _ = string.Format(\"{0}\", Optional.None);")]
    [InlineData("void Log(string text, params object[] values) { } Log(\"{Why}\", Result.Error(1));")]
    [InlineData("void Reply(object body) { } Reply(Result.Ok()); Reply((object)Optional.None);")]
    [InlineData("new List<object>().Add(Result.Ok(1)); Optional<object> x = Optional.None;")]
    public void One_that_converts_or_is_only_printed_is_silent(string statement) => Compile(statement).ShouldBeClean();

    [Fact]
    public void An_optional_that_a_sibling_branch_boxes_is_refused_as_it_is_alone()
    {
        Compile("Optional<object> x = b ? new object() : Optional<int>.None;").Ids.ShouldBe(["VENUM204"]);
        Compile("Optional<object> x = b ? new object() : Optional<object>.None;").ShouldBeClean();
    }

    private static string Program(string statement) => $"{Start}{statement}\n}} }}";

    private static UserCode Compile(string statement) => UserCode.Compile(Program(statement));
}
