using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Venum.Tests.Manual;

public class ManualTests
{
    private static readonly string[] Marks = ["", "from", "alone", "reports", "output", "message"];

    public static TheoryData<string> Pages => [.. Page.Paths];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_links_lead_somewhere(string path)
    {
        foreach (var (file, anchor) in new Page(path).RelativeLinks)
        {
            var target = file == "" ? path : Path.Combine(Path.GetDirectoryName(path), file);
            Path.Exists(Repository.PathOf(target)).ShouldBeTrue(target);
            if (anchor != "")
            {
                new Page(target).Anchors.ShouldContain(anchor, target);
            }
        }
    }

    [Fact]
    public void The_readme_of_the_packages_has_no_link_into_the_repository() => new Page(Page.PackageReadme).RelativeLinks.ShouldBeEmpty();

    [Theory]
    [MemberData(nameof(Pages))]
    public void No_mark_is_misspelled_or_misplaced(string path)
    {
        var page = new Page(path);
        page.Blocks.ShouldAllBe(block => Marks.Contains(block.Mark));

        var outputs = page.Blocks.Where(block => block.IsInMainProgram || block.Mark is "alone" or "reports")
            .Select(block => page.After(block, block.Mark == "reports" ? "message" : "output"));
        page.Blocks.Where(block => block.Mark is "output" or "message").Except(outputs).ShouldBeEmpty();
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_excerpt_is_in_its_file(string path)
    {
        foreach (var excerpt in new Page(path).Blocks.Where(block => block.Mark == "from"))
        {
            File.ReadAllText(Repository.PathOf(excerpt.Argument)).ShouldContain(excerpt.Text, Case.Sensitive);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_code_prints_what_the_page_shows(string path)
    {
        var page = new Page(path);
        var main = page.Blocks.Where(block => block.IsInMainProgram).ToList();
        ShouldPrintAsShown(page, main, others: []);
        foreach (var block in page.Blocks.Where(block => block.Mark == "alone"))
        {
            ShouldPrintAsShown(page, [block], main);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_mistake_gets_the_diagnostic_that_the_page_names_and_its_correction_gets_none(string path)
    {
        var page = new Page(path);
        var main = page.Blocks.Where(block => block.IsInMainProgram).ToList();
        foreach (var block in page.Blocks.Where(block => block.Mark == "reports"))
        {
            var place = $"{path}:{block.Line}";
            var found = VenumDiagnostics(new Example([block.Before], main).Code);
            found.Select(one => one.Id).Distinct().ShouldBe(block.Argument.Split(", "), ignoreOrder: true, $"{place}: {Printed(found)}");
            if (page.After(block, "message") is { } message)
            {
                ShouldBeShownAs(Printed(found).Replace('\n', ' '), message.Text.Replace('\n', ' '), place);
            }

            if (block.Language == "diff")
            {
                var corrected = new Example([block.After], main).Code;
                corrected.Diagnostics.Union(VenumDiagnostics(corrected)).Select(one => one.ToString()).ShouldBeEmpty(place);
            }
        }
    }

    private static void ShouldPrintAsShown(Page page, List<Block> blocks, List<Block> others)
    {
        var example = new Example(blocks, others);
        var printed = example.Run();
        string PrintedBy(Func<int, bool> lines) => string.Concat(printed.Where(call => lines(call.Line)).Select(call => call.Text));

        foreach (var (line, comment) in example.CommentedOutputs)
        {
            ShouldBeShownAs(PrintedBy(other => other == line), comment, $"line {line}");
        }

        foreach (var block in blocks)
        {
            if (page.After(block, "output") is { } output)
            {
                ShouldBeShownAs(PrintedBy(block.Holds), output.Text, $"line {output.Line}");
            }
        }
    }

    // An ellipsis stands for any text.
    private static void ShouldBeShownAs(string actual, string shown, string place)
    {
        var pattern = "^" + Regex.Escape(shown.Trim()).Replace("…", ".*") + "$";
        Regex.IsMatch(actual.Trim(), pattern, RegexOptions.Singleline)
            .ShouldBeTrue($"{place} shows\n{shown}\nbut the real text is\n{actual}");
    }

    // Suggestions count too, and a build leaves those out.
    private static List<Diagnostic> VenumDiagnostics(UserCode code) =>
        [.. code.FromGenerator.Concat(code.Analyze()).Where(found => found.Id.StartsWith("VENUM", StringComparison.Ordinal))];

    private static string Printed(List<Diagnostic> found) => string.Join('\n', found.Select(Printed).Distinct());

    private static string Printed(Diagnostic one) => $"{one.Severity.ToString().ToLowerInvariant()} {one.Id}: {UserCode.Message(one)}";
}
