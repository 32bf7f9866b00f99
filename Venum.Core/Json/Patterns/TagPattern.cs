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

    /// <param name="tags">The tags of the union or the variant.</param>
    /// <param name="declared">The one case that is expected, if any.</param>
    /// <param name="options">The serializer's options.</param>
    /// <param name="patternOf">Gives the pattern of the case that an object without its internal tag is.</param>
    public static TagPattern InProperty(
        TagCodec tags, CaseShape? declared, JsonSerializerOptions options, Func<CaseShape, JsonPattern>? patternOf = null)
    {
        var (shape, name) = (tags.Shape, Encoding.UTF8.GetBytes(tags.Shape.TagName));
        var nested = NestedTags.Of(shape, options);
        var implied = DeclaredCase.WithoutTagAmongOthers(shape, declared);
        return new(JsonKinds.Object, (value, start) =>
        {
            if (nested?.HasOtherEnclosing(start) == true)
            {
                return MatchScore.OfTagProperty(shape, declared, tag: null, value.Length);
            }

            var ahead = start;
            var hasTag = JsonNames.TrySeek(ref ahead, name, options);
            return hasTag || implied is null
                ? MatchScore.OfTagProperty(shape, declared, hasTag ? tags.Excerpt(ref ahead) : null, value.Length)
                : MatchScore.OfMissingTag(shape, patternOf!(implied).Measure(value, start), value.Length);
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
