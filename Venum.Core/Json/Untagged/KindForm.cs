using System.Text.Json;

namespace Venum.Json;

/// <summary>Any value of some kinds: a string, a number, a list, a dictionary, or whatever a user's converter writes.</summary>
/// <param name="kinds">The kinds.</param>
/// <param name="isOpenEnum">Whether it is a string or an integer, which beside a venum holds the values that are not listed.</param>
internal sealed class KindForm(JsonKinds kinds, bool isOpenEnum = false) : Form(kinds)
{
    public override Fit Measure(Outline value, Utf8JsonReader ahead) => new(Rank.Fits, Unknown: value.Length);

    public override bool ClashesWith(Form other) =>
        other is KindForm || Kinds == JsonKinds.Any || (other is TagForm { Kinds: not JsonKinds.Object } && !isOpenEnum);

    // In an open enum, a string that is a constant's name means that constant.
    public override bool Beats(Form rival) => isOpenEnum;
}
