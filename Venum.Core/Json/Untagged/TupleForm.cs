using System.Text.Json;

namespace Venum.Json;

/// <summary>The array of a case that is stored by position.</summary>
internal sealed class TupleForm(int fewest, int most) : Form(JsonKinds.Array)
{
    public int Fewest => fewest;

    public int Most => most;

    public string Description => fewest < most
        ? FormattableString.Invariant($"an array of {fewest} to {most} values")
        : FormattableString.Invariant($"an array of {most} value{(most == 1 ? "" : "s")}");

    public override Fit Measure(Outline value, Utf8JsonReader ahead) => value.Length >= fewest && value.Length <= most
        ? new Fit(Rank.Fits, Absent: most - value.Length)
        : new Fit(Rank.Misses, Unknown: Math.Max(fewest - value.Length, value.Length - most), Reason: () => $"is {Description}");

    public override bool ClashesWith(Form other) => other is TupleForm tuple ? tuple.Most == most : most == 0;

    // All values are written, so none is absent.
    public override bool Beats(Form rival) => true;
}
