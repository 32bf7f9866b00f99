using CsCheck;

namespace Venum.Tests.Unions.Branches;

/// <summary>An expression with several branches, and the same branches as separate returns.</summary>
/// <param name="Target">The type that both convert to.</param>
/// <param name="Together">The statements that convert the whole expression. A comment numbers each branch.</param>
/// <param name="Alone">The statements that return each branch by itself, after they note its number in <c>taken</c>.</param>
/// <param name="Forks">How many items of <c>pick</c> choose the branch.</param>
internal sealed record RandomBranching(string Target, string Together, string Alone, int Forks)
{
    public const string Declarations = """
        #nullable disable
        using System;
        using System.IO;
        using System.Linq;
        using Venum.Unions;

        [DiscriminatedUnion(ImplicitConversions = true)]
        public partial record Token
        {
            partial record Number(int Value);
            partial record Letter(char Value);
            partial record Price(decimal Value);
            partial record Word(string Value);
        }

        [Variant<long, double, string>] public readonly partial struct Cell;

        public partial class Program(bool hasNulls)
        {
            public int taken;
            byte small = 3; char letter = 'x'; int count = 4; long big = 5; double real = 0.5; decimal price = 2.5m;
            int? someCount = hasNulls ? null : 6; char? someLetter = hasNulls ? null : 'y'; long? someBig = hasNulls ? null : 8;
            string text = hasNulls ? null : "text"; object thing = hasNulls ? null : new object();
            Exception fault = new Exception(); IOException io = new IOException();
            Optional<int> inner = 1; Result<int, string> step = 1;

            static T? Value<T>(int pick, T value) where T : struct => pick == 0 ? value : null;
            static T Reference<T>(int pick, T value) where T : class => pick == 0 ? value : null;
        }

        """;

    private const string Whole = "7 300 'a' 2L small letter count big default(int)";
    private const string Nullable = "someCount someLetter someBig";
    private const string Text = "\"word\" text null default(string)";

    private static readonly (string Type, string Operands)[] Targets =
    [
        ("Optional<int>", $"{Whole} Optional.None default(Optional<int>)"),
        ("Optional<double>", $"{Whole} 1.5 real"),
        ("Optional<string>", $"{Text} Optional.None"),
        ("Optional<object>", $"{Text} 7 thing someCount Optional.None"),
        ("Optional<Optional<int>>", "inner inner Optional.None"),
        ("Optional<long>?", $"{Whole} {Nullable} null"),
        ("Optional<string>?", Text),
        ("Result<decimal, int>", $"{Whole} 1.5m price Result.Error(9)"),
        ("Result<long, int>", $"{Whole} Result.Ok(big)"),
        ("Result<long, int>?", $"{Whole} {Nullable} null"),
        ("Result<double, string>", $"{Whole} {Text} real"),
        ("Result<object, string>", $"{Text} 7 thing Result.Error(\"why\")"),
        ("Result<Result<int, string>, string>", "step step \"word\" Result.Error(\"why\") Result.Ok(step)"),
        ("Result<long?, int>", $"{Whole} {Nullable} null"),
        ("Result<Exception, IOException>", "fault io null"),
        ("Variant<int, char>", $"{Whole} default(Variant<int,char>)"),
        ("Variant<byte, long, double>", $"{Whole} 1.5 real"),
        ("Variant<int?, char?, string>", $"{Nullable} {Text} 7 'a'"),
        ("Variant<object, int>", "7 count thing text 'a'"),
        ("Variant<int, char, string>?", $"{Nullable} {Text} 7 'a' letter"),
        ("Cell", $"{Whole} {Text} 1.5 real"),
        ("Token", $"{Whole} {Text} 1.5m price someCount"),
    ];

    private static readonly string[] NeverNull = ["small", "letter", "count", "big", "real", "price", "fault", "io", "\"word\""];

    /// <summary>Many of these do not compile, as their branches have no common type.</summary>
    public static Gen<RandomBranching> Any { get; } =
        Gen.Select(Gen.OneOfConst(Targets), Gen.Int[0, 9999].Array[40], (target, dice) => new Writer(target, new(dice)).Write());

    public override string ToString() => $"{Target}: {Together}";

    private sealed class Writer((string Type, string Operands) target, Queue<int> dice)
    {
        private const int MostForks = 3;

        private readonly string[] _operands = [.. target.Operands.Split(' '), "default", "default"];

        // A foreach converts its items as a cast does.
        private string _cast;
        private int _forks;
        private int _leaves;

        public RandomBranching Write()
        {
            var form = Roll(8);
            _cast = form == 1 ? $"({target.Type})" : "";
            var (together, alone) = form < 2 ? Fork(3, (_, items) => $"new[] {{ {string.Join(", ", items)} }}") : AnyFork();
            var statements = form switch
            {
                0 => $"{target.Type}[] all = [.. {together}]; return all[pick[0]];",
                1 => $"var at = 0; foreach ({target.Type} item in {together}) {{ if (at++ == pick[0]) return item; }} throw null;",
                2 => $"({target.Type} Item, int) pair = ({together}, 0); return pair.Item;",
                _ => $"return {together};",
            };
            return new(target.Type, statements, alone, _forks);
        }

        private int Roll(int sides) => dice.Dequeue() % sides;

        private (string Together, string Alone) Branch() => _forks < MostForks && Roll(5) == 0 ? AnyFork() : Leaf(OneOf(_operands));

        private (string Together, string Alone) AnyFork() => Roll(8) switch
        {
            0 or 1 => Fork(3, (pick, arms) => $"({pick} switch {{ 0 => {arms[0]}, 1 => {arms[1]}, _ => {arms[2]} }})"),
            2 => Fork(3, (pick, items) => $"new[] {{ {string.Join(", ", items)} }}[{pick}]"),
            3 => Fork(2, (pick, results) => $"Optional.Some({pick}).Where(n => n == 0).Match(_ => {results[0]}, () => {results[1]})"),
            4 => Coalesce(),
            _ => Fork(2, (pick, sides) => $"({pick} == 0 ? {sides[0]} : {sides[1]})"),
        };

        private (string Together, string Alone) Fork(int width, Func<string, string[], string> join)
        {
            var pick = $"pick[{_forks++}]";
            var branches = Enumerable.Range(0, width).Select(_ => Branch()).ToList();
            var tests = branches.SkipLast(1).Select((branch, index) => $"if ({pick} == {index}) {{ {branch.Alone} }} ");
            return (join(pick, [.. branches.Select(branch => branch.Together)]), string.Concat(tests) + branches[^1].Alone);
        }

        private (string Together, string Alone) Coalesce()
        {
            var pick = $"pick[{_forks++}]";
            var value = OneOf([.. NeverNull.Intersect(_operands).DefaultIfEmpty("count")]);
            var left = Leaf(value, $"{(value is "fault" or "io" or "\"word\"" ? "Reference" : "Value")}({pick}, {value})");
            var right = Branch();
            return ($"({left.Together} ?? {right.Together})", $"if ({pick} == 0) {{ {left.Alone} }} {right.Alone}");
        }

        private (string Together, string Alone) Leaf(string operand, string written = null)
        {
            var number = _leaves++;
            return ($"/*{number}*/{written ?? operand}", $"taken = {number}; return {_cast}{operand};");
        }

        private string OneOf(string[] choices) => choices[Roll(choices.Length)];
    }
}
