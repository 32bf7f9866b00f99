using System.Text.Json;
using Venum.Json.Shared;
using Venum.Json.Tokens;

namespace Venum.Json.Patterns;

/// <summary>Any value of some kinds: a string, a number, a list, a dictionary, or whatever a user's converter writes.</summary>
/// <param name="kinds">The kinds.</param>
/// <param name="isOpenEnum">Whether it is a string or an integer, which beside a venum holds the values that are not listed.</param>
internal sealed class KindPattern(JsonKinds kinds, bool isOpenEnum = false) : JsonPattern(kinds)
{
    public override MatchScore Measure(ValueOutline value, Utf8JsonReader ahead) => MatchScore.OfAnything(value.Length);

    public override bool ClashesWith(JsonPattern other) =>
        other is KindPattern || Kinds == JsonKinds.Any || (other is TagPattern { Kinds: not JsonKinds.Object } && !isOpenEnum);

    // In an open enum, a string that is a constant's name means that constant.
    public override bool Beats(JsonPattern rival) => isOpenEnum;
}
