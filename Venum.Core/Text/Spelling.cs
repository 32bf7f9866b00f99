namespace Venum.Text;

/// <summary>Guesses what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    public static string? Nearest(ReadOnlySpan<char> text, IEnumerable<string> candidates)
    {
        if (text.Length > Messages.LongestQuote)
        {
            return null;
        }

        string? nearest = null;
        var fewestEdits = Math.Max(1, (text.Length + 1) / 3) + 1;
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - text.Length) < fewestEdits && EditDistance(text, candidate) is var edits && edits < fewestEdits)
            {
                (nearest, fewestEdits) = (candidate, edits);
            }
        }

        return nearest;
    }

    private static int EditDistance(ReadOnlySpan<char> text, string candidate)
    {
        var row = Enumerable.Range(0, candidate.Length + 1).ToArray();
        foreach (var typed in text)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replace = diagonal + (char.ToUpperInvariant(typed) == char.ToUpperInvariant(candidate[i - 1]) ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replace, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1];
    }
}
