using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Tests.Switches;

/// <summary>Generated switches in one file, with what the build says of each and what happens when it runs.</summary>
internal sealed class SwitchBatch
{
    private static readonly string Declarations = Spaces.Declarations + (UserCode.IsCSharp15 ? NativeSpaces.Declarations : "");
    private static readonly Lazy<UserCode> Library = new(() => UserCode.Compile(Declarations).ShouldBeClean());
    private static readonly string[] DeadArm = ["CS8120", "CS8510", "CS8518", "CS0152"];
    private static readonly string[] Incomplete = ["CS8509", "CS8524", "CS8655", "CS8846", "CS8847"];

    // A long run must unload its batches to fit in memory. Others do not: .NET 10's collector can crash where many contexts unload.
    private static readonly bool IsLongRun = SwitchPropertyTests.Count > 10_000;

    private readonly string _source;
    private readonly bool _usesLibrary;
    private readonly UserCode _code;

    private SwitchBatch(string source, bool usesLibrary)
    {
        (_source, _usesLibrary) = (source, usesLibrary);
        _code = usesLibrary ? new UserCode([source], Library.Value) : UserCode.Compile(source, Declarations);
    }

    /// <summary>Compiles the switches, and takes the arms that the compiler finds unreachable out of them.</summary>
    public static SwitchBatch Of(IReadOnlyList<RandomSwitch> switches, bool usesLibrary)
    {
        while (true)
        {
            var lines = switches
                .SelectMany((owner, index) => owner.Lines(index).Select((text, line) => (Text: text, Owner: owner, Arm: line - 1)))
                .ToList();
            var batch = new SwitchBatch(Source(lines.Select(line => line.Text), switches.Count), usesLibrary);
            var errors = batch._code.Compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).ToList();
            if (errors.Count == 0)
            {
                return batch;
            }

            var unexpected = errors.Where(error => !DeadArm.Contains(error.Id));
            unexpected.Select(error => $"{error}\n{lines[Line(error)].Owner}").Take(1).ShouldBeEmpty();
            foreach (var dead in errors.Select(Line).Distinct().OrderDescending())
            {
                lines[dead].Owner.Arms.RemoveAt(lines[dead].Arm);
            }
        }
    }

    public List<Outcome> Outcomes()
    {
        var crashes = string.Join("\n", _code.Diagnostics.Where(found => found.Id == "AD0001"));
        _code.Ids.Where(id => id.StartsWith("AD", StringComparison.Ordinal)).ShouldBeEmpty(crashes);
        var methods = _code.Compilation.SyntaxTrees.First().GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>()
            .Where(method => method.Identifier.Text.StartsWith("Match", StringComparison.Ordinal));
        var diagnostics = _code.Diagnostics;
        var withoutVenum = _code.Compilation.GetDiagnostics().Where(diagnostic => Incomplete.Contains(diagnostic.Id)).ToList();
        return [.. methods.Zip((bool[])_code.Run(isCollectible: IsLongRun), (method, throws) =>
        {
            var found = diagnostics.Where(diagnostic => method.Span.Contains(diagnostic.Location.SourceSpan)).ToList();
            var missing = found.Find(diagnostic => diagnostic.Id == "VENUM100")?.Properties["MissingPatterns"].Split('\n') ?? [];
            var compilerWarns = found.Exists(diagnostic => Incomplete.Contains(diagnostic.Id));
            var isSilenced = !compilerWarns && withoutVenum.Exists(diagnostic => method.Span.Contains(diagnostic.Location.SourceSpan));
            return new Outcome(throws, compilerWarns, isSilenced, missing);
        })];
    }

    public async Task<SwitchBatch> FixAsync() =>
        new(await Fixer.FixAllAsync(_source, [.. _code.Diagnostics.Where(found => found.Id == "VENUM100")]), _usesLibrary);

    private static int Line(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line;

    private static string Source(IEnumerable<string> lines, int count) =>
        "using System.Collections.Generic; using System.Linq; public static class Switches<T> { " + string.Join("\n", lines)
        + $"\npublic static bool[] Run() => [{string.Join(", ", Enumerable.Range(0, count).Select(index => $"Run{index}()"))}]; }}"
        + "\npublic static class Program { public static object Run() => Switches<object>.Run(); }";

    /// <param name="Throws">Whether any value found no arm.</param>
    /// <param name="CompilerWarns">Whether the compiler's warning was left standing.</param>
    /// <param name="IsSilenced">Whether Venum suppressed it.</param>
    /// <param name="Missing">The patterns that VENUM100 names.</param>
    public sealed record Outcome(bool Throws, bool CompilerWarns, bool IsSilenced, string[] Missing);
}
