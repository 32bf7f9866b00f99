using Newtonsoft.Json.Linq;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

internal enum Rank
{
    /// <summary>The value has a name or a tag that the case knows.</summary>
    Named,
    Fits,

    /// <summary>Only a fallback would take the value.</summary>
    Fallback,
    Misses,
}

/// <summary>How well the top level of a value fits a case without a tag. Lower is better.</summary>
/// <param name="Rank">What counts first.</param>
/// <param name="Unknown">The number of its parts that the case does not know.</param>
/// <param name="Absent">The number of the case's parts that it leaves out.</param>
/// <param name="Reason">Why it misses.</param>
internal readonly record struct Fit(Rank Rank, int Unknown = 0, int Absent = 0, string? Reason = null)
{
    public (Rank, int, int) Order => (Rank, Unknown, Absent);

    /// <summary>The fit of a case that takes anything of the value's kind, and so knows none of its parts.</summary>
    public static Fit Loose(Source value) => new(Rank.Fits, LengthOf(value));

    public static Fit Miss(Source value, string reason) => new(Rank.Misses, LengthOf(value), Absent: 1, reason);

    private static int LengthOf(Source value) => (value.Token as JContainer)?.Count ?? 0;
}

internal static class Spellings
{
    public static bool IsSpelled(this CaseShape member, string exactly) => member.Name == exactly || member.Aliases.Contains(exactly);
}
