using System.Text.Json;
using Venum.Json.Shared;
using Venum.Json.Tokens;

namespace Venum.Json.Patterns;

/// <summary>The array of a case that is stored by position.</summary>
internal sealed class TuplePattern(int fewest, int most) : JsonPattern(JsonKinds.Array)
{
    public int Most => most;

    public override MatchScore Measure(ValueOutline value, Utf8JsonReader ahead) => MatchScore.OfArray(value.Length, fewest, most);

    public override bool ClashesWith(JsonPattern other) => other is TuplePattern tuple ? tuple.Most == most : most == 0;

    // All values are written, so none is absent.
    public override bool Beats(JsonPattern rival) => true;
}
