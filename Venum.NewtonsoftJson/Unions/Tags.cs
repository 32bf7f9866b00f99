using System.Globalization;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>The tags of a union or a variant, which are names or numbers, wherever they stand.</summary>
internal sealed class Tags(TaggedShape shape)
{
    private readonly TaggedShape _outermost = Outermost(shape);

    private bool AreNumbers => _outermost.Cases.Any(member => member.Number is not null);

    public static JValue Of(CaseShape member) => member.Number is { } number ? new JValue(number) : new JValue(member.Name);

    /// <summary>The case of a tag, or null where the fallback stands for it.</summary>
    public (CaseShape? Case, string Tag) Find(Source tag)
    {
        var expected = AreNumbers ? "a whole number" : "a name in a string";
        var text = TextOf(tag)
            ?? throw tag.Error($"The tag must be {expected}, but found {Errors.Describe(tag.Token)}. {Errors.Accepted(shape)}");
        return (Find(text, tag), text);
    }

    public CaseShape? Find(string tag, Source place)
    {
        var member = Known(shape, tag);
        if (member is not null || IsForFallback(tag))
        {
            return member;
        }

        throw place.Error(AreNumbers
            ? $"A {TypeNames.Of(shape.Type)} has an unknown tag, {Messages.Quote(tag)}. {Errors.Accepted(shape)}"
            : shape.ExplainUnknown(tag));
    }

    public Rank RankOf(Source tag, CaseShape? expected) => TextOf(tag) is { } text ? RankOf(text, expected) : Rank.Misses;

    public Rank RankOf(string tag, CaseShape? expected)
    {
        if (Known(shape, tag) is { } member)
        {
            return expected is null || expected == member ? Rank.Named : Rank.Misses;
        }

        return expected is null or { KeepsUnknown: true } && IsForFallback(tag) ? Rank.Fallback : Rank.Misses;
    }

    private static TaggedShape Outermost(TaggedShape inner) =>
        TypeShape.Of(inner.Type.BaseType!) is UnionShape outer ? Outermost(outer) : inner;

    private static bool IsSpelled(CaseShape member, string tag) =>
        member.Aliases.Prepend(member.Name).Contains(tag.Trim(), StringComparer.OrdinalIgnoreCase);

    private string? TextOf(Source tag) => AreNumbers ? tag.Digits : tag.Text;

    private CaseShape? Known(TaggedShape union, string tag)
    {
        if (AreNumbers)
        {
            return union.Cases.FirstOrDefault(member => member.Number?.ToString(CultureInfo.InvariantCulture) == tag);
        }

        var found = union.Find(tag);
        var standsIn = found is not null && found == union.Fallback && (found.KeepsUnknown || !IsSpelled(found, tag));
        return standsIn ? null : found;
    }

    // The tag of a union around this one is not unknown, and nor is an ambiguous name.
    private bool IsForFallback(string tag) =>
        shape.Fallback is not null && (AreNumbers ? Known(_outermost, tag) is null : shape.Find(tag) is not null);
}
