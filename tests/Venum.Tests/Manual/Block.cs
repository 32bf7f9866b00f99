namespace Venum.Tests.Manual;

/// <summary>A fenced block of a page, with the mark in the comment above it. docs/contributing.md lists the marks.</summary>
/// <param name="Language">The word after the opening fence.</param>
/// <param name="Text">The lines between the fences.</param>
/// <param name="Line">The number of the first of those lines in the page.</param>
/// <param name="Mark">The word in the comment, or empty.</param>
/// <param name="Argument">What follows the colon in the comment, or empty.</param>
internal sealed record Block(string Language, string Text, int Line, string Mark, string Argument)
{
    public bool IsInMainProgram => Language == "csharp" && Mark == "";

    public bool Holds(int line) => line >= Line && line < Line + Text.Count(letter => letter == '\n');

    /// <summary>The code of a diff before its change.</summary>
    public Block Before => Side(kept: '-', dropped: '+');

    /// <summary>The code of a diff after its change.</summary>
    public Block After => Side(kept: '+', dropped: '-');

    // A dropped line stays as an empty one, so that the others keep their numbers.
    private Block Side(char kept, char dropped)
    {
        string Convert(string line) => line.StartsWith(dropped) ? "" : line.StartsWith(kept) ? line[1..] : line;
        return Language == "diff" ? this with { Text = string.Join('\n', Text.Split('\n').Select(Convert)) } : this;
    }
}
