using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Venum.Unions;

namespace Venum.Tests.Unions.Branches;

/// <summary>Many branching expressions in one compilation, one to a line.</summary>
internal sealed class BranchingBatch
{
    private static readonly int FirstLine = RandomBranching.Declarations.Count(character => character == '\n');

    private readonly string[] _lines;
    private readonly string _source;
    private readonly UserCode _code;

    private BranchingBatch(IEnumerable<string> lines)
    {
        _lines = [.. lines];
        _source = RandomBranching.Declarations + string.Join("\n", _lines);
        _code = UserCode.Compile(_source);
    }

    public ILookup<int, Diagnostic> Warnings => _code.Diagnostics.Where(found => found.Id == "VENUM207").ToLookup(IndexOf);

    public static BranchingBatch Of(IEnumerable<RandomBranching> candidates) => new(candidates.Select((one, index) =>
        $"partial class Program {{ public {one.Target} Together{index}(int[] pick) {{ {one.Together} }} " +
        $"public {one.Target} Alone{index}(int[] pick) {{ {one.Alone} }} }}"));

    /// <summary>The number in the comment before the branch that a warning stands on.</summary>
    public int BranchOf(Diagnostic warning)
    {
        var end = warning.Location.SourceSpan.Start - "*/".Length;
        var start = _source.LastIndexOf("/*", end, StringComparison.Ordinal) + "/*".Length;
        return int.Parse(_source[start..end], CultureInfo.InvariantCulture);
    }

    /// <summary>Empties the lines that do not compile, and says which those were.</summary>
    public (BranchingBatch Compiling, HashSet<int> Broken) WithoutErrors()
    {
        var errors = _code.Compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error);
        var broken = errors.Select(IndexOf).ToHashSet();
        return (broken.Count == 0 ? this : new(_lines.Select((line, index) => broken.Contains(index) ? "" : line)), broken);
    }

    public async Task<BranchingBatch> FixAsync() =>
        new((await Fixer.FixAllAsync(_source, [.. Warnings.SelectMany(line => line)])).Split('\n').Skip(FirstLine));

    public string TextOf(int index) => _lines[index];

    /// <summary>
    /// For each expression, the branches that landed in another case than alone, with or without nulls in the variables.
    /// There is no answer for one that threw, as the cast in a foreach may.
    /// </summary>
    public Func<int, int, List<int>> Run()
    {
        var program = _code.Load().GetType("Program");
        object[] instances = [Activator.CreateInstance(program, [false]), Activator.CreateInstance(program, [true])];
        IEnumerable<int> Differing(int index, int forks) =>
            from instance in instances
            from pick in Picks(forks)
            let together = program.GetMethod($"Together{index}").Invoke(instance, [pick])
            let alone = program.GetMethod($"Alone{index}").Invoke(instance, [pick])
            where CaseOf(together) != CaseOf(alone)
            select (int)program.GetField("taken").GetValue(instance);

        return (index, forks) =>
        {
            try
            {
                return [.. Differing(index, forks).Distinct().Order()];
            }
            catch (TargetInvocationException) when (_lines[index].Contains("foreach"))
            {
                return null;
            }
        };
    }

    private static int IndexOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line - FirstLine;

    private static IEnumerable<int[]> Picks(int forks) =>
        forks == 0 ? [[]] : Picks(forks - 1).SelectMany(_ => Enumerable.Range(0, 3), int[] (rest, last) => [.. rest, last]);

    private static string CaseOf(object value) => value switch
    {
        null => "null",
        IVariant variant => $"case {variant.Index}",
        ValueType optionalOrResult => optionalOrResult.ToString().Split('(')[0],
        _ => value.GetType().Name,
    };
}
