using Microsoft.CodeAnalysis;

namespace Venum.Tests.Unions.Branches;

public class BranchTests
{
    private const string Start = """
        using System; using System.Collections.Generic; using System.IO; using System.Threading.Tasks; using Venum.Unions;
        [DiscriminatedUnion(ImplicitConversions = true)]
        public partial record Token { partial record Number(int Value); partial record Letter(char Value); }
        [Venum] public partial record Light { partial record Red; partial record Green; }
        class C { async Task M(bool b, int n, int? maybe, char? letter, string text, Light light, Task<Optional<int>> later) {
        await Task.Yield();

        """;

    [Theory]
    [InlineData("Optional<int> x = b ? 7 : default;", "default", "Some(0)", "None", "Optional.None")]
    [InlineData("Optional<bool> x = n switch { 1 => true, _ => new() };", "new()", "Some(false)", "None", "Optional.None")]
    [InlineData("Optional<int> x = maybe ?? default;", "default", "Some(0)", "None", "Optional<int>.None")]
    [InlineData("Optional<int> x = light.Match(red: _ => 1, green: _ => default);", "default", "Some(0)", "None", "Optional<int>.None")]
    [InlineData("Optional<int> x = await later.MatchAsync(v => v, () => { return default; });", "default", "Some(0)", "None", "")]
    [InlineData("Optional<int> x = await Task.Run(() => b ? 7 : default);", "default", "Some(0)", "None", "Optional<int>.None")]
    [InlineData("Token x = await Task.FromResult(b ? 1 : 'a');", "'a'", "Token.Number(97)", "Token.Letter('a')", "(Token)'a'")]
    [InlineData("List<Optional<int>> x = [b ? 7 : default];", "default", "Some(0)", "None", "Optional.None")]
    [InlineData("(Optional<int>, int) x = b ? (7, 1) : (default, 2);", "default", "Some(0)", "None", "Optional<int>.None")]
    [InlineData("Optional<string>? x = b ? text : null;", "null", "None", "null", "default(Optional<string>?)")]
    [InlineData("Result<decimal, int> x = b ? 1.5m : 404;", "404", "Ok(404)", "Error(404)", "Result.Error(404)")]
    [InlineData("Result<int?, char> x = b ? maybe : default;", "default", "Ok(null)", "the invalid state", "default(Result<int?, char>)")]
    [InlineData("Result<long, int> x = b ? 1L : n;", "n", "Ok(...)", "Error(...)", "Result.Error(n)")]
    [InlineData("Token x = b ? 1 : 'a';", "'a'", "Token.Number(97)", "Token.Letter('a')", "(Token)'a'")]
    [InlineData("var x = (Token)(b ? -n : 'a');", "'a'", "Token.Number(97)", "Token.Letter('a')", "(Token)'a'")]
    [InlineData("Variant<long, int> x = b ? 1L : n + 1;", "n + 1", "the case 'long'", "the case 'int'", "(Variant<long, int>)(n + 1)")]
    public async Task A_branch_that_changes_its_case_is_told_what_it_becomes(
        string statement, string branch, string together, string alone, string remedy)
    {
        var source = Program(statement);
        var warning = Single(source);

        Text(source, warning).ShouldBe(branch);
        UserCode.Message(warning).ShouldStartWith($"This branch becomes {together}, because");
        UserCode.Message(warning).ShouldContain($"Alone it would be {alone}. Write {remedy}");
        var mended = await Fixer.FixOneAsync(source, warning);
        mended.ShouldContain(remedy == "" ? ".None" : remedy);
        UserCode.Compile(mended).ShouldBeClean();
    }

    [Fact]
    public void The_message_names_the_cause_and_both_remedies() =>
        UserCode.Message(Single(Program("Variant<int, char> x = b ? 1 : 'a';"))).ShouldBe(
            "This branch becomes the case 'int' with the value 97, because C# first gives every branch the type 'int'. " +
            "Alone it would be the case 'char' with the value 'a'. Write (Variant<int, char>)'a', or cast it to 'int' if that is meant.");

    [Fact]
    public async Task The_left_side_of_a_coalescing_is_mended_on_the_right()
    {
        var source = Program("Token x = letter ?? /* none */ 0;");
        var warning = Single(source);

        Text(source, warning).ShouldBe("letter");
        (await Fixer.FixOneAsync(source, warning)).ShouldBe(Program("Token x = letter ?? /* none */ (Token)0;"));
    }

    [Theory]
    [InlineData("foreach (Token x in new[] { 1, 'a' }) { }", "'a'")]
    [InlineData("foreach ((Token x, int y) in new[] { (1, 1), ('a', 2) }) { }", "'a'")]
    [InlineData("foreach (Token x in new[,] { { 1 }, { 'a' } }) { }", "'a'")]
    [InlineData("(Token x, int y) = b ? (1, 1) : ('a', 2);", "'a'")]
    [InlineData("(Optional<int>, int) x = b ? (7, 1) : default;", "default")]
    [InlineData("Token x = (b ? maybe : 'a') ?? Token.Number(1);", "'a'")]
    [InlineData("Variant<int, char> x = b ? OneOf.OneOf<int, char>.FromT1('a') : default;", "default")]
    [InlineData("Optional<int> x = light?.Match(red: _ => 1, green: _ => default) ?? Optional<int>.None;", "default")]
    [InlineData("Optional<int>? x = light?.Match(red: _ => 1, green: _ => default);", "default")]
    [InlineData("Token x = OneOf.OneOf<int, char>.FromT1('a').Match(i => i, c => c);", "c")]
    [InlineData("T Retry<T>(int times, Func<T> work) => work(); Token x = Retry(3, () => { if (b) return 1; return 'a'; });", "'a'")]
    [InlineData("Variant<int, char> x = new(b ? 1 : 'a');", "'a'")]
    [InlineData("var x = Variant<int, double>.Create(b ? 1 : 2.5);", "1")]
    [InlineData("_ = await later == (b ? 7 : default);", "default")]
    [InlineData("Func<Optional<int>> x = () => checked(b ? 7 : default);", "default")]
    [InlineData("Optional<int> x = await light.MatchAsync(red: async _ => await Task.FromResult(1), green: async _ => " +
        "{ await Task.Yield(); return default; }).ConfigureAwait(false);", "default")]
    public void Every_way_to_the_conversion_is_followed(string statement, string branch)
    {
        var source = Program(statement);
        Text(source, Single(source)).ShouldBe(branch);
    }

    [Theory]
    [InlineData("Optional<int> x = b ? 7 : Optional.None;")]
    [InlineData("Optional<int> x = b ? 7 : default(int);")]
    [InlineData("Optional<long> x = b ? 7 : 8L;")]
    [InlineData("Optional<string> x = b ? text : default;")]
    [InlineData("Optional<List<int>> x = b ? new List<int>(n) : new();")]
    [InlineData("Optional<object> x = b ? (object)text : Optional.None;")]
    [InlineData("Optional<int> x = b ? 7 : throw new IOException();")]
    [InlineData("Optional<int> x = light.Match<int>(red: _ => 1, green: _ => default);")]
    [InlineData("Optional<int> x = light.Match(red: _ => 1, green: _ => { Func<char> f = () => { return default; }; return 2; });")]
    [InlineData("Result<decimal, int> x = b ? 1.5m : (decimal)404;")]
    [InlineData("Result<int, string> x = b ? 1 : text;")]
    [InlineData("Result<object, Exception> x = b ? (object)text : Result.Error(new IOException());")]
    [InlineData("Variant<int, char> x = b ? OneOf.OneOf<int, char>.FromT1('a') : 1;")]
    [InlineData("Variant<int, char> x = b ? (dynamic)1 : 'a';")]
    [InlineData("foreach (Token x in new int[] { 1, 'a' }) { }")]
    [InlineData("var number = b ? 1 : 'a'; Token x = number;")]
    [InlineData("Token? x = b ? Token.Number(1) : null;")]
    [InlineData("var x = Variant<int, double>.Create<double>(b ? 1 : 2.5);")]
    [InlineData("var x = new Variant<int, string>(b ? 1 : default);")]
    [InlineData("Optional<int> x = await Task.Run<int>(() => b ? 7 : default);")]
    [InlineData("Optional<int> x = new Dictionary<int, int>().GetValueOrDefault(n, default);")]
    [InlineData("T Unless<T>(T value, T forbidden) => value; Optional<int> x = Unless(n, default);")]
    [InlineData("T Fold<T>(Func<T, T> step, Func<T> first) => first(); Result<long, int> x = Fold(sum => b ? sum : 0, () => 1L);")]
    public void Branches_that_land_where_they_would_alone_are_silent(string statement) =>
        UserCode.Compile(Program(statement)).ShouldBeClean();

    [Fact]
    public void An_operator_that_the_user_wrote_is_judged_only_where_its_case_is_plain()
    {
        const string Source = """
            [DiscriminatedUnion]
            public partial record Amount
            {
                partial record Whole(int Value);
                partial record Part(double Value);
                partial record Words(string Value);
                public static implicit operator Amount(int value) => new Whole(value);
                public static implicit operator Amount(double value) => new Part(value);
                public static implicit operator Amount(char digit) => new Whole(digit - '0');
                public static implicit operator Amount?(string? value) => value is null ? null : new Words(value);
                static Amount?[] All(bool b) => [b ? 0.5 : 2, b ? 1 : '1', b ? "one" : null];
            }
            """;

        Text(Source, Single(Source)).ShouldBe("2");
    }

    [CSharp15Fact]
    public void A_conversion_that_only_native_unions_have_is_judged_too()
    {
        var source = Program("Variant<IComparable, int> x = b ? (IComparable)text : 5;") + CSharp15.Polyfills;
        Text(source, Single(source)).ShouldBe("5");
    }

    private static string Program(string statement) => $"{Start}{statement}\n}} }}";

    private static string Text(string source, Diagnostic found) => source[found.Location.SourceSpan.Start..found.Location.SourceSpan.End];

    private static Diagnostic Single(string source)
    {
        var warning = UserCode.Compile(source).Diagnostics.ShouldHaveSingleItem();
        warning.Id.ShouldBe("VENUM207", warning.ToString());
        return warning;
    }
}
