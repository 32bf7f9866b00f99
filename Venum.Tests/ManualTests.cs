using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Tests;

/// <summary>The C# blocks of a page are one program. A block under <c>&lt;!-- from: path --&gt;</c> is an excerpt of that file instead.</summary>
public partial class ManualTests
{
    private const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading.Tasks;
        """;

    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Repository.PathOf("docs")).Select(path => "docs/" + Path.GetFileName(path)).Append("README.md")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_code_compiles_and_runs_and_the_links_lead_somewhere(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page));
        Link().Matches(text).Select(link => Repository.PathOf(Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value))).ShouldAllBe(path => Path.Exists(path));

        var blocks = Block().Matches(text).ToLookup(block => block.Groups["file"].Success);
        foreach (var excerpt in blocks[true])
        {
            File.ReadAllText(Repository.PathOf(excerpt.Groups["file"].Value)).ShouldContain(excerpt.Groups["code"].Value, Case.Sensitive);
        }

        var units = blocks[false].Select(block => SyntaxFactory.ParseCompilationUnit(block.Groups["code"].Value, options: UserCode.ParseOptions)).ToList();
        if (units.Count > 0)
        {
            var members = units.SelectMany(unit => unit.Members).OrderBy(member => member is not GlobalStatementSyntax);
            var program = string.Concat(units.SelectMany(unit => unit.Usings).Concat<SyntaxNode>(members).Select(node => node.ToFullString()));
            var code = new UserCode([program, ImplicitUsings], configure: options => options.WithOutputKind(OutputKind.ConsoleApplication), isComplete: true);
            code.ShouldBeClean().Load().EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
        }
    }

    [GeneratedRegex(@"(<!-- from: (?<file>\S+) -->\n)?```csharp\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\(([\w./-]+)(#[\w-]+)?\)")]
    private static partial Regex Link();
}
