using System.Collections.Concurrent;
using System.Globalization;
using CsCheck;
using Xunit.Abstractions;

namespace Venum.Tests.Switches;

/// <summary>Generates switches, runs each on every value of its type, and compares what happened with what the build said.</summary>
public class SwitchPropertyTests(ITestOutputHelper output)
{
    private const int BatchSize = 40;

    internal static readonly int Count =
        int.Parse(Environment.GetEnvironmentVariable("VENUM_SWITCHES") ?? "320", CultureInfo.InvariantCulture);

    private readonly ConcurrentDictionary<string, int> _tally = [];
    private readonly ConcurrentQueue<string> _faults = [];

    [Fact, Trait(nameof(Speed), Speed.Slow)]
    public Task The_verdict_equals_what_happens_and_the_fix_completes_the_switch() => CheckAllAsync(RandomSwitch.Any);

    [CSharp15Fact, Trait(nameof(Speed), Speed.Slow)]
    public Task So_it_does_with_native_unions_and_closed_classes() => CheckAllAsync(RandomSwitch.Native);

    private async Task CheckAllAsync(Gen<RandomSwitch> switches)
    {
        var batches = switches.Values(Count).Chunk(BatchSize).Index();
        await Parallel.ForEachAsync(batches, async (batch, _) => await CheckOrSplitAsync(batch.Item, usesLibrary: batch.Index % 4 != 0));

        output.WriteLine(string.Join("\n", _tally.OrderBy(entry => entry.Key).Select(entry => $"{entry.Key}: {entry.Value}")));
        _faults.Count.ShouldBe(0, string.Join("\n\n", _faults.OrderBy(fault => fault.Length).Take(5)));
        var rarerVerdict = Math.Min(_tally["generated, complete"], _tally["generated, incomplete"]);
        rarerVerdict.ShouldBeGreaterThan(Count / 10, "both verdicts must be exercised");
    }

    // One exception must not end a long run, so the switch that causes it is sought out.
    private async Task CheckOrSplitAsync(RandomSwitch[] switches, bool usesLibrary)
    {
        var trial = new SwitchPropertyTests(output);
        switch (await Record.ExceptionAsync(() => trial.CheckAsync(switches, usesLibrary)))
        {
            case null:
                trial._tally.ToList().ForEach(entry => Note(entry.Key, entry.Value));
                trial._faults.ToList().ForEach(_faults.Enqueue);
                break;
            case not null when switches.Length > 1:
                await CheckOrSplitAsync(switches[..(switches.Length / 2)], usesLibrary);
                await CheckOrSplitAsync(switches[(switches.Length / 2)..], usesLibrary);
                break;
            case InvalidOperationException error when error.Message.Contains("PatternExplainer.cs"):
                Note("the compiler crashes on it by itself");
                break;
            case var error:
                Note("fault: an exception");
                _faults.Enqueue($"{error.Message}:\n{switches[0]}");
                break;
        }
    }

    private async Task CheckAsync(RandomSwitch[] switches, bool usesLibrary)
    {
        var batch = SwitchBatch.Of(switches, usesLibrary);
        var outcomes = Compare("generated", switches, batch);

        var afterFix = (await batch.FixAsync()).Outcomes();
        foreach (var (candidate, before, after) in switches.Zip(outcomes, afterFix).Where(all => all.Second.Missing.Length > 0))
        {
            Note($"fixed, {(after.IsSilenced ? "silenced" : "not silenced")}");
            var isComplete = after is { Throws: false, CompilerWarns: false, Missing: [] };
            Expect(isComplete, "the fix leaves a gap", candidate, before);
            Expect(!(after.Throws && after.IsSilenced), "it is silenced after the fix, and throws", candidate, before);
        }

        // These are the hard ones: complete but for one of the named patterns.
        var oneShort = switches.Zip(outcomes)
            .Where(both => both.Second.Missing is { Length: > 1 and < 40 } and not [.., "_"])
            .Select((both, index) => WithAllButOne(both.First, both.Second.Missing, index))
            .ToArray();
        Compare("one arm short", oneShort, SwitchBatch.Of(oneShort, usesLibrary));
    }

    private static RandomSwitch WithAllButOne(RandomSwitch candidate, string[] missing, int index) =>
        candidate with { Arms = [.. candidate.Arms, .. missing.Where((_, position) => position != index % missing.Length)] };

    private List<SwitchBatch.Outcome> Compare(string kind, RandomSwitch[] switches, SwitchBatch batch)
    {
        var outcomes = batch.Outcomes();
        foreach (var (candidate, outcome) in switches.Zip(outcomes))
        {
            var warns = outcome.CompilerWarns || outcome.Missing.Length > 0;
            if (NamesOnlyEmptyUnions(candidate, outcome))
            {
                Note($"{kind}, complete but for an empty union, named");
                continue;
            }

            Note($"{kind}, {(outcome.Throws ? "incomplete" : warns ? "complete but not proven" : "complete")}");
            Note($"{kind}, {(outcome.Throws ? "incomplete" : "complete but not proven")}, named", outcome.Missing.Length > 0 ? 1 : 0);
            Note($"{kind}, {(outcome.IsSilenced ? "silenced" : "not silenced")}");
            Expect(!(outcome.Throws && outcome.IsSilenced), "it is silenced, and throws", candidate, outcome);
            Expect(outcome.Throws || outcome.Missing.Length == 0 || !candidate.Space.IsExact, "it is a false alarm", candidate, outcome);
            if (StartsWithCases(candidate))
            {
                Expect(outcome.Throws == warns || (warns && !candidate.Space.IsExact), "it gets no verdict", candidate, outcome);
                Expect(!outcome.Throws || outcome.Missing.Length > 0, "its gap is not named", candidate, outcome);
            }

            // A discard stands in for a pattern that does not compile. It is right only where arms have asked about nothing but null.
            var asksOnlyAboutNull = candidate.Arms.TrueForAll(arm => arm.Contains(" when ") || arm.Contains("null") || arm.Contains("{ }"));
            var mayNameDiscard = outcome.Missing.Length == 1 && asksOnlyAboutNull;
            Expect(!outcome.Missing.Contains("_") || mayNameDiscard, "a pattern did not compile", candidate, outcome);
        }

        return outcomes;
    }

    // Once an arm asks about null, C# 15 wants it handled throughout. The values hold an empty union only where a case admits null.
    private static bool NamesOnlyEmptyUnions(RandomSwitch candidate, SwitchBatch.Outcome outcome) =>
        UserCode.IsCSharp15
        && outcome is { Throws: false, Missing.Length: > 0 }
        && outcome.Missing.All(pattern => pattern.Contains("null"))
        && candidate.Arms.Exists(arm => arm.Contains("null") || arm.Contains("{ }") || arm.Contains("object"));

    // Other switches may happen to look into no case, and are then the compiler's business alone.
    private static bool StartsWithCases(RandomSwitch candidate)
    {
        var type = candidate.Space.Type;
        var hasCases = type.Split('<')[0].TrimEnd('?') is "Light" or "Shape" or "Opt";
        var isArray = type.TrimEnd('?').EndsWith(']');
        return candidate.Input == "x.Value" || candidate.Space.IsUnionOfCases || (hasCases && !isArray);
    }

    private void Note(string what, int times = 1) => _tally.AddOrUpdate(what, times, (_, count) => count + times);

    private void Expect(bool holds, string fault, RandomSwitch candidate, SwitchBatch.Outcome outcome)
    {
        if (!holds)
        {
            Note("fault: " + fault);
            _faults.Enqueue($"{fault}:\n{candidate}\nnamed: {string.Join("; ", outcome.Missing)}");
        }
    }
}
