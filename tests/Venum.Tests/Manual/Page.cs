using System.Text.RegularExpressions;

namespace Venum.Tests.Manual;

/// <summary>A Markdown file of the manual.</summary>
internal sealed partial class Page
{
    public const string PackageReadme = "eng/package/README.md";

    private readonly string _prose;

    public Page(string path)
    {
        var text = File.ReadAllText(Repository.PathOf(path));
        _prose = Fence().Replace(text, "");
        Blocks = [.. Fence().Matches(text).Select(fence => ToBlock(fence, text))];
    }

    public static IEnumerable<string> Paths =>
        Directory.GetFiles(Repository.PathOf("docs")).Select(path => "docs/" + Path.GetFileName(path)).Concat(["README.md", PackageReadme]);

    public List<Block> Blocks { get; }

    /// <summary>The links that are not absolute. The file is empty for a link within the page.</summary>
    public IEnumerable<(string File, string Anchor)> RelativeLinks =>
        RelativeLink().Matches(_prose).Select(link => (link.Groups["file"].Value, link.Groups["anchor"].Value));

    /// <summary>The anchors that GitHub gives the headings.</summary>
    public IEnumerable<string> Anchors => Heading().Matches(_prose)
        .Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    /// <summary>The block right after another, if it has that mark.</summary>
    public Block After(Block block, string mark) =>
        Blocks.ElementAtOrDefault(Blocks.IndexOf(block) + 1) is { } next && next.Mark == mark ? next : null;

    private static Block ToBlock(Match fence, string text) => new(
        fence.Groups["language"].Value,
        fence.Groups["text"].Value,
        Line: text.AsSpan(0, fence.Groups["text"].Index).Count('\n') + 1,
        fence.Groups["mark"].Value,
        fence.Groups["argument"].Value);

    [GeneratedRegex(@"(<!-- (?<mark>\w+)(: (?<argument>[^\n]+))? -->\n)?```(?<language>\w+)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex RelativeLink();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
