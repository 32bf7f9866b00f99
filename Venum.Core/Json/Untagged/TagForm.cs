using System.Text;
using System.Text.Json;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>A value that says what it is: a venum, or a union or a variant that has tags.</summary>
internal sealed class TagForm(JsonKinds kinds, TagForm.Probe probe, Func<string> lack) : Form(kinds)
{
    public delegate Rank Probe(Outline value, Utf8JsonReader ahead);

    /// <summary>Only an exact name counts, since in an open enum any other text is a string.</summary>
    public static TagForm Of(VenumShape venum)
    {
        var keys = venum.Keys;
        Rank Look(Outline value, Utf8JsonReader ahead)
        {
            var found = keys is null ? venum.Names.Exact(ahead.GetString()) : keys.Find(KeyText.Read(ref ahead, keys));
            return found >= 0 ? Rank.Named : venum.Fallback is null ? Rank.Misses : Rank.Fallback;
        }

        var kind = keys is { IsNumber: true } ? JsonKinds.Number : JsonKinds.String;
        return new(kind, Look, () => $"is one of {Messages.List(keys?.Texts ?? Names(venum))}");
    }

    public static TagForm InProperty(Tags tags, CaseShape? declared, JsonSerializerOptions options)
    {
        var name = Encoding.UTF8.GetBytes(tags.Shape.TagName);
        return new(
            JsonKinds.Object,
            (_, ahead) => JsonNames.TrySeek(ref ahead, name, options) ? RankOf(tags, declared, ref ahead) : Rank.Misses,
            () => $"lacks one of its tags in {Messages.Quote(tags.Shape.TagName)}");
    }

    public static TagForm AsKey(Tags tags, CaseShape? declared) => new(
        JsonKinds.Object,
        (value, ahead) => value.Length == 1 && ahead.Read() ? RankOf(tags, declared, ref ahead) : Rank.Misses,
        () => $"has as its only key one of {Messages.List(Names(tags.Shape))}");

    public static TagForm AsString(Tags tags, CaseShape? declared) => new(
        JsonKinds.String,
        (_, ahead) =>
            tags.Shape.Names.Exact(ahead.GetString()) >= 0 || tags.Search(ref ahead) < 0 ? RankOf(tags, declared, ref ahead) : Rank.Misses,
        () => $"is one of {Messages.List(Names(tags.Shape))}");

    public override Fit Measure(Outline value, Utf8JsonReader ahead) => probe(value, ahead) is var rank && rank == Rank.Misses
        ? new Fit(rank, value.Length, Absent: 1, lack)
        : new Fit(rank);

    public override bool ClashesWith(Form other) => false;

    public override bool Beats(Form rival) => false;

    private static string[] Names(ChoiceShape shape) =>
        [.. shape.Cases.Where(member => !member.KeepsUnknown).Select(member => member.Name)];

    private static Rank RankOf(Tags tags, CaseShape? declared, ref Utf8JsonReader ahead)
    {
        var index = tags.Search(ref ahead);
        if (index >= 0)
        {
            return declared is null || declared.Index == index ? Rank.Named : Rank.Misses;
        }

        return declared is null or { KeepsUnknown: true } && tags.IsForFallback(ref ahead) ? Rank.Fallback : Rank.Misses;
    }
}
