using System.Text.Json;

namespace Venum.Json;

/// <summary>A converter that knows how its JSON can look.</summary>
internal interface IHasForms
{
    /// <param name="depth">How many untagged types have been passed without entering the JSON.</param>
    IEnumerable<Form> Forms(int depth);
}

/// <summary>One way in which the JSON of a type can look, as far as its top level shows.</summary>
internal abstract class Form(JsonKinds kinds)
{
    public JsonKinds Kinds => kinds;

    /// <summary>How well a value of one of its kinds fits.</summary>
    public abstract Fit Measure(Outline value, Utf8JsonReader ahead);

    /// <summary>Whether this and a form that shares a kind with it can never be told apart. Each of the two is asked.</summary>
    public abstract bool ClashesWith(Form other);

    /// <summary>
    /// Whether nothing that is written in this form could be taken for a rival that shares a kind with it. In doubt it is false.
    /// </summary>
    public abstract bool Beats(Form rival);
}

internal enum Rank
{
    /// <summary>The value has a name or a tag that the form knows.</summary>
    Named,
    Fits,

    /// <summary>Only the form's fallback would take the value.</summary>
    Fallback,
    Misses,
}

/// <summary>How well a value fits a form. Lower is better.</summary>
/// <param name="Rank">What counts first.</param>
/// <param name="Unknown">The number of its parts that the form does not know; for a miss, the number that it lacks.</param>
/// <param name="Absent">The number of optional parts that it leaves out; for a miss, the number that are unknown.</param>
/// <param name="Reason">Why it misses.</param>
internal readonly record struct Fit(Rank Rank, int Unknown = 0, int Absent = 0, Func<string>? Reason = null)
{
    public (Rank, int, int) Order => (Rank, Unknown, Absent);

    /// <summary>Measures a value against forms of its kind, and gives each case's best fit, the best case first.</summary>
    public static List<(TCase Case, Fit Fit)> Ranked<TCase>(IEnumerable<(TCase Case, Form Form)> forms, Utf8JsonReader ahead)
    {
        var outline = Outline.Of(ahead);
        List<(TCase Case, Fit Fit)> fits = [];
        foreach (var (member, form) in forms)
        {
            fits.Add((member, form.Measure(outline, ahead)));
        }

        return [.. fits.OrderBy(entry => entry.Fit.Order).DistinctBy(entry => entry.Case)];
    }
}

/// <summary>The top level of a value. Taking it passes over the value once, and constructs nothing.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Names">The properties of an object.</param>
/// <param name="Length">The number of those, or of an array's items.</param>
internal sealed record Outline(JsonKinds Kind, List<string> Names, int Length)
{
    public static Outline Of(Utf8JsonReader ahead)
    {
        var kind = JsonKind.Of(ahead.TokenType);
        var (names, length) = (new List<string>(), 0);
        var hasParts = kind is JsonKinds.Object or JsonKinds.Array;
        while (hasParts && ahead.Read() && ahead.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            if (kind == JsonKinds.Object)
            {
                names.Add(ahead.GetString()!);
            }

            ahead.TrySkip();
            length++;
        }

        return new Outline(kind, names, length);
    }
}
