using System.Globalization;
using System.Text;

namespace Venum.Text;

/// <summary>Puts untrusted text into a message that stays short and on one line.</summary>
internal static class Messages
{
    public const int LongestQuote = 64;
    private const int LongestList = 16;

    public static string Quote(ReadOnlySpan<char> text)
    {
        var quoted = new StringBuilder("'");
        foreach (var rune in text[..Math.Min(text.Length, LongestQuote)].ToString().EnumerateRunes())
        {
            quoted.Append(rune.Value switch
            {
                '\n' => "\\n",
                '\r' => "\\r",
                '\t' => "\\t",
                _ when IsInvisible(rune) => "\\u" + rune.Value.ToString("X4", CultureInfo.InvariantCulture),
                _ => rune.ToString(),
            });
        }

        return quoted.Append(text.Length > LongestQuote ? "...'" : "'").ToString();
    }

    public static string List(IReadOnlyList<string> values)
    {
        var shown = string.Join(", ", values.Take(LongestList).Select(value => Quote(value)));
        return values.Count > LongestList ? $"{shown} and {values.Count - LongestList} more" : shown;
    }

    private static bool IsInvisible(Rune rune) => Rune.GetUnicodeCategory(rune) is
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
