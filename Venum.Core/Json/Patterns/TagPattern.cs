using System.Text;
using System.Text.Json;
using Venum.Json.Shared;
using Venum.Json.Tags;
using Venum.Json.Tokens;
using Venum.Shapes;

namespace Venum.Json.Patterns;

/// <summary>A value that says what it is: a venum, or a union or a variant that has tags.</summary>
internal sealed class TagPattern(JsonKinds kinds, TagPattern.Scorer score) : JsonPattern(kinds)
{
    public delegate MatchScore Scorer(ValueOutline value, Utf8JsonReader ahead);

    public static TagPattern Of(VenumShape venum) => new(
        venum.HasNumbers ? JsonKinds.Number : JsonKinds.String,
        (_, ahead) => MatchScore.OfConstant(venum, KeyText.Read(ref ahead, venum)));

    public static TagPattern InProperty(TagCodec tags, CaseShape? declared, JsonSerializerOptions options)
    {
        var name = Encoding.UTF8.GetBytes(tags.Shape.TagName);
        return new(JsonKinds.Object, (value, ahead) =>
        {
            var tag = JsonNames.TrySeek(ref ahead, name, options) ? tags.Excerpt(ref ahead) : null;
            return MatchScore.OfTagProperty(tags.Shape, declared, tag, value.Length);
        });
    }

    public static TagPattern AsKey(TagCodec tags, CaseShape? declared) => new(
        JsonKinds.Object,
        (value, _) => MatchScore.OfTagKey(tags.Shape, declared, value.Names is [var only] ? only : null, value.Length));

    public static TagPattern AsString(TagCodec tags, CaseShape? declared) => new(
        JsonKinds.String,
        (_, ahead) => MatchScore.OfTagString(tags.Shape, declared, ahead.GetString()!));

    public override MatchScore Measure(ValueOutline value, Utf8JsonReader ahead) => score(value, ahead);

    public override bool ClashesWith(JsonPattern other) => false;

    public override bool Beats(JsonPattern rival) => false;
}
