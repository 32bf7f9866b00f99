using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Tests;

/// <summary>
/// The C# blocks of a page are one program.
/// A block under <c>&lt;!-- from: path --&gt;</c> is an excerpt of that file instead.
/// </summary>
public partial class ManualTests
{
    private const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading.Tasks;
        """;

    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Repository.PathOf("docs")).Select(path => "docs/" + Path.GetFileName(path)).Append("README.md")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_links_lead_somewhere(string page)
    {
        var targets = Link().Matches(Read(page)).Select(link => Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value));
        targets.Select(Repository.PathOf).ShouldAllBe(path => Path.Exists(path));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_excerpt_is_in_its_file(string page)
    {
        foreach (var excerpt in Block().Matches(Read(page)).Where(IsExcerpt))
        {
            Read(excerpt.Groups["file"].Value).ShouldContain(excerpt.Groups["code"].Value, Case.Sensitive);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_code_compiles_and_runs(string page)
    {
        var units = Block().Matches(Read(page))
            .Where(block => !IsExcerpt(block))
            .Select(block => SyntaxFactory.ParseCompilationUnit(block.Groups["code"].Value, options: UserCode.ParseOptions))
            .ToList();
        if (units.Count == 0)
        {
            return;
        }

        var code = new UserCode(
            [AsOneProgram(units), ImplicitUsings],
            configure: options => options.WithOutputKind(OutputKind.ConsoleApplication),
            isComplete: true);
        code.ShouldBeClean().Load().EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
    }

    private static string Read(string path) => File.ReadAllText(Repository.PathOf(path));

    private static bool IsExcerpt(Match block) => block.Groups["file"].Success;

    private static string AsOneProgram(List<CompilationUnitSyntax> units)
    {
        var usings = units.SelectMany(unit => unit.Usings);
        var statementsFirst = units.SelectMany(unit => unit.Members).OrderBy(member => member is not GlobalStatementSyntax);
        return string.Concat(usings.Concat<SyntaxNode>(statementsFirst).Select(node => node.ToFullString()));
    }

    [GeneratedRegex(@"(<!-- from: (?<file>\S+) -->\n)?```csharp\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\(([\w./-]+)(#[\w-]+)?\)")]
    private static partial Regex Link();
}
