using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Venum.Tests.Generators;

public class CachingTests
{
    private const string Code = """
        [Venum] partial record First([VenumKey] int Code) { partial record A() : First(1); }
        [Venum] partial record Second { partial record B; }
        [DiscriminatedUnion] partial record Third<T> { partial record C(T Value); }
        """;

    [Theory]
    [InlineData("[Venum] partial record First", "class Unrelated;\n[Venum] partial record First", 0)]
    [InlineData("First(1)", "First(2)", 0)]
    [InlineData("partial record B;", "partial record B; partial record Added;", 1)]
    [InlineData("partial record C", "partial record Renamed", 1)]
    public void An_edit_regenerates_only_the_type_that_it_changes(string before, string after, int regenerated)
    {
        var input = UserCode.Input([Code]);
        var tracking = new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true);
        var driver = CSharpGeneratorDriver.Create(RoslynParts.Generators, parseOptions: UserCode.ParseOptions, driverOptions: tracking)
            .RunGenerators(input);
        var editedFile = CSharpSyntaxTree.ParseText(Code.Replace(before, after), UserCode.ParseOptions, "File0.cs");
        var edited = input.ReplaceSyntaxTree(input.SyntaxTrees[0], editedFile);

        var reasons = driver.RunGenerators(edited).GetRunResult().Results
            .SelectMany(result => result.TrackedOutputSteps.Values)
            .SelectMany(steps => steps)
            .SelectMany(step => step.Outputs)
            .Select(output => output.Reason)
            .ToList();
        reasons.Count.ShouldBe(3);
        reasons.Count(reason => reason != IncrementalStepRunReason.Cached).ShouldBe(regenerated);
    }
}
