using System.Text.Json;
using Venum.Json.Shared;
using Venum.Json.Tokens;

namespace Venum.Json.Patterns;

/// <summary>One way in which the JSON of a type can look, as far as its top level shows.</summary>
internal abstract class JsonPattern(JsonKinds kinds)
{
    public JsonKinds Kinds => kinds;

    /// <summary>Measures a value against patterns of its kind, and gives each case's best score, the best case first.</summary>
    public static List<(TCase Case, MatchScore Score)> Rank<TCase>(
        IEnumerable<(TCase Case, JsonPattern Pattern)> patterns, Utf8JsonReader ahead)
    {
        var outline = ValueOutline.Of(ahead);
        List<(TCase, MatchScore)> scores = [];
        foreach (var (member, pattern) in patterns)
        {
            scores.Add((member, pattern.Measure(outline, ahead)));
        }

        return UntaggedRanking.Sort(scores);
    }

    /// <summary>How well a value of one of its kinds fits.</summary>
    public abstract MatchScore Measure(ValueOutline value, Utf8JsonReader ahead);

    /// <summary>Whether this and a pattern that shares a kind with it can never be told apart. Each of the two is asked.</summary>
    public abstract bool ClashesWith(JsonPattern other);

    /// <summary>
    /// Whether nothing that is written in this pattern could be taken for a rival that shares a kind with it. In doubt it is false.
    /// </summary>
    public abstract bool Beats(JsonPattern rival);
}
