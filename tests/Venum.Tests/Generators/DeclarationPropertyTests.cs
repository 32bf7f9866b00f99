using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace Venum.Tests.Generators;

public partial class DeclarationPropertyTests(ITestOutputHelper output)
{
    private static readonly int Count =
        int.Parse(Environment.GetEnvironmentVariable("VENUM_DECLARATIONS") ?? "300", CultureInfo.InvariantCulture);

    private enum Outcome
    {
        Compiles,
        VenumExplains,
        FalseAlarm,
        CompilerExplains,
        Unexplained,
    }

    [Fact, Trait(nameof(Speed), Speed.Slow)]
    public void No_error_appears_only_inside_a_generated_file()
    {
        var verdicts = AwkwardDeclarations.All.Values(Count).Chunk(50).SelectMany(Judge).ToList();
        output.WriteLine(string.Join(", ", verdicts.CountBy(verdict => verdict.Outcome).OrderBy(count => count.Key)));
        verdicts.Where(verdict => verdict.Outcome is Outcome.Unexplained or Outcome.FalseAlarm)
            .Select(verdict => verdict.Report)
            .ShouldBeEmpty();
    }

    private static IEnumerable<(Outcome Outcome, string Report)> Judge(string[] declarations)
    {
        var files = declarations.Select((text, index) => $"namespace File{index};\n{text}");
        var code = new UserCode([.. files], configure: options => options.WithAllowUnsafe(true));
        code.FromGenerator.Where(found => !found.Id.StartsWith("VENUM", StringComparison.Ordinal)).ShouldBeEmpty();
        var fromVenum = ErrorsByFile(code.FromGenerator);
        var inDeclarations = ErrorsByFile(code.Compilation.GetDeclarationDiagnostics());
        var inBodies = ErrorsByFile(code.Compilation.GetMethodBodyDiagnostics());
        return declarations.Select((text, index) =>
        {
            // A build stops at errors in declarations, before it looks at method bodies.
            var shown = (inDeclarations.Contains(index) ? inDeclarations : inBodies)[index].ToList();
            var isFalseAlarm = shown.Count == 0 && fromVenum.Contains(index) && fromVenum[index].All(ExplainsCompilerError);
            var outcome = isFalseAlarm ? Outcome.FalseAlarm
                : fromVenum.Contains(index) ? Outcome.VenumExplains
                : shown.Count == 0 ? Outcome.Compiles
                : shown.Exists(error => error.Location.SourceTree.FilePath == $"File{index}.cs") ? Outcome.CompilerExplains
                : Outcome.Unexplained;
            return (outcome, $"{text}\n{string.Join('\n', fromVenum[index].Concat(shown))}");
        });
    }

    // These rules forbid nothing that C# allows.
    private static bool ExplainsCompilerError(Diagnostic error) => error.Id is "VENUM039" or "VENUM040" or "VENUM041";

    // A generated file is named after its namespace, and that after the user's file.
    private static ILookup<int, Diagnostic> ErrorsByFile(IEnumerable<Diagnostic> diagnostics) => diagnostics
        .Where(found => found.Severity == DiagnosticSeverity.Error)
        .ToLookup(error => int.Parse(FileNumber().Match(error.Location.SourceTree.FilePath).Value, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(?<=File)\d+")]
    private static partial Regex FileNumber();
}
