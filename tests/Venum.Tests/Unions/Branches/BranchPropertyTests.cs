using System.Globalization;
using Xunit.Abstractions;

namespace Venum.Tests.Unions.Branches;

/// <summary>Generates branching expressions, runs each beside the same branches as separate returns, and compares with the build.</summary>
public class BranchPropertyTests(ITestOutputHelper output)
{
    private const int BatchSize = 300;

    private static readonly int Count =
        int.Parse(Environment.GetEnvironmentVariable("VENUM_BRANCHES") ?? "600", CultureInfo.InvariantCulture);

    private readonly SortedDictionary<string, int> _tally = [];
    private readonly List<string> _faults = [];

    [Fact, Trait(nameof(Speed), Speed.Slow)]
    public async Task The_warning_stands_exactly_on_the_branches_that_differ_and_the_fix_mends_them()
    {
        foreach (var candidates in RandomBranching.Any.Values(Count).Chunk(BatchSize))
        {
            await CheckAsync(candidates);
        }

        output.WriteLine(string.Join("\n", _tally.Select(entry => $"{entry.Key}: {entry.Value}")));
        _faults.Count.ShouldBe(0, string.Join("\n\n", _faults.OrderBy(fault => fault.Length).Take(15)));
        Math.Min(_tally["expressions that agree"], _tally["expressions fixed"]).ShouldBeGreaterThan(Count / 20);
    }

    private async Task CheckAsync(RandomBranching[] candidates)
    {
        var (batch, uncompilable) = BranchingBatch.Of(candidates).WithoutErrors();
        var (fixedBatch, brokenByFix) = (await batch.FixAsync()).WithoutErrors();
        var (warnings, warningsAfterFix) = (batch.Warnings, fixedBatch.Warnings);
        var (run, runFixed) = (batch.Run(), fixedBatch.Run());
        Note("generated, but no C#", uncompilable.Count);
        foreach (var (index, candidate) in candidates.Index().Where(entry => !uncompilable.Contains(entry.Index)))
        {
            if (run(index, candidate.Forks) is not { } differing)
            {
                Note("expressions that throw in a cast");
                continue;
            }

            var warned = warnings[index].Select(batch.BranchOf).Distinct().Order().ToList();
            Note(differing.Count == 0 ? "expressions that agree" : "expressions that differ");
            Note("branches that differ", differing.Count);
            Note("branches warned", warned.Count);
            Expect(warned.SequenceEqual(differing), $"differs at [{string.Join(", ", differing)}], warns at [{string.Join(", ", warned)}]");
            Expect(!brokenByFix.Contains(index), "does not compile after the fix");
            if (warned.Count == 0 || brokenByFix.Contains(index))
            {
                continue;
            }

            var left = runFixed(index, candidate.Forks).ShouldNotBeNull();
            var hasFix = warnings[index].All(warning => warning.AdditionalLocations.Count > 0);
            Note(left.Count == 0 ? "expressions fixed" : hasFix ? "expressions that need another round" : "expressions without a fix");
            Expect(left.Count == warningsAfterFix[index].Count(), $"is misjudged after the fix:\n{fixedBatch.TextOf(index)}");

            void Expect(bool holds, string fault)
            {
                if (!holds)
                {
                    _faults.Add($"{candidate}\n{fault}");
                }
            }
        }
    }

    private void Note(string what, int times = 1) => _tally[what] = _tally.GetValueOrDefault(what) + times;
}
