using System.Text.Json;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>Chooses among untagged cases by the top level of a value. It never tries a case, so nesting cannot multiply the work.</summary>
internal sealed class Chooser
{
    private const int MostListed = 4;

    private readonly TaggedShape _shape;
    private readonly (CaseShape Case, Form Form)[] _forms;
    private readonly JsonKinds[] _kinds;
    private readonly bool[] _canBeMistaken;

    public Chooser(TaggedShape shape, Func<CaseShape, IEnumerable<Form>> formsOf)
    {
        _shape = shape;
        _forms = [.. shape.Cases.SelectMany(formsOf, (member, form) => (member, form))];
        _kinds = new JsonKinds[shape.Cases.Count];
        _canBeMistaken = new bool[shape.Cases.Count];
        foreach (var (member, form) in _forms)
        {
            _kinds[member.Index] |= form.Kinds;
            foreach (var (other, rival) in _forms.Where(entry => entry.Case != member && IsUsed(entry.Form.Kinds & form.Kinds)))
            {
                if (form.ClashesWith(rival))
                {
                    throw Clash(member, other, form.Kinds & rival.Kinds);
                }

                _canBeMistaken[member.Index] |= !form.Beats(rival);
            }
        }
    }

    public IEnumerable<Form> Forms => _forms.Select(entry => entry.Form).Where(form => IsUsed(form.Kinds));

    public bool CanBe(int index, JsonKinds kind) => (_kinds[index] & kind) != 0;

    public bool HasCaseFor(JsonKinds kind) => Array.Exists(_kinds, kinds => (kinds & kind) != 0);

    /// <summary>Whether some value of the case might read back as another.</summary>
    public bool CanBeMistaken(int index) => _canBeMistaken[index];

    /// <summary>The index of the case, or <see cref="Tags.Unknown"/> for the fallback.</summary>
    public int Choose(Utf8JsonReader ahead)
    {
        var kind = JsonKind.Of(ahead.TokenType);
        if (OnlyCase(kind) is { } only)
        {
            return only;
        }

        var fits = Fit.Ranked(_forms.Where(entry => (entry.Form.Kinds & kind) != 0), ahead);
        return fits switch
        {
            [] or [{ Fit.Rank: Rank.Misses }, ..] => _shape.Fallback is null ? throw NoCase(fits, ahead.TokenType) : Tags.Unknown,
            [var first, var second, ..] when first.Fit.Order == second.Fit.Order => throw new JsonException(
                $"The value fits both {Label(first.Case)} and {Label(second.Case)} of {TypeNames.Of(_shape.Type)} equally well. " +
                "Give it a property that only one of them has."),
            _ => fits[0].Case.Index,
        };
    }

    public string Label(CaseShape member) => _shape is VariantShape ? TypeNames.Of(member.Type) : member.Type.Name;

    // For a union, null is never a case.
    private bool IsUsed(JsonKinds kinds) => (_shape is UnionShape ? kinds & ~JsonKinds.Null : kinds) != 0;

    /// <summary>The one case of this kind, if it can be left to that to read the value or to say what is wrong with it.</summary>
    private int? OnlyCase(JsonKinds kind)
    {
        var index = -1;
        for (var candidate = 0; candidate < _kinds.Length; candidate++)
        {
            if (CanBe(candidate, kind))
            {
                index = index == -1 ? candidate : -2;
            }
        }

        // A variant's record gets defaults for what it lacks, as it does anywhere else.
        var needsLook = _shape is UnionShape && (_shape.Fallback is not null || kind == JsonKinds.Object);
        return index >= 0 && !needsLook ? index : null;
    }

    private JsonException NoCase(List<(CaseShape Case, Fit Fit)> misses, JsonTokenType token)
    {
        var type = TypeNames.Of(_shape.Type);
        if (misses.Count == 0)
        {
            var accepted = _shape.Cases.Select(member => $"{Label(member)} ({_kinds[member.Index]})");
            return new JsonException($"No case of {type} is {JsonNames.Describe(token)}. Accepted: {string.Join(", ", accepted)}.");
        }

        var nearest = misses.TakeWhile(miss => miss.Fit.Unknown == misses[0].Fit.Unknown).Take(MostListed);
        var reasons = nearest.Select(miss => $"{Label(miss.Case)} {miss.Fit.Reason!()}");
        return new JsonException($"The value fits no case of {type}: {string.Join("; ", reasons)}.");
    }

    private NotSupportedException Clash(CaseShape first, CaseShape second, JsonKinds kinds) => new(
        $"{TypeNames.Of(_shape.Type)} cannot be untagged: {Label(first)} and {Label(second)} can both be JSON of the kind {kinds}, " +
        "and nothing else tells them apart. A converter of your own counts as any kind. Keep its tag.");
}
