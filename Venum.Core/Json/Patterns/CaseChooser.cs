using System.Text.Json;
using Venum.Json.Shared;
using Venum.Json.Tags;
using Venum.Json.Tokens;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Patterns;

/// <summary>Holds the patterns of untagged cases, refuses those that clash, and chooses by the top level of a value.</summary>
internal sealed class CaseChooser
{
    private readonly TaggedShape _shape;
    private readonly (CaseShape Case, JsonPattern Pattern)[] _patterns;
    private readonly JsonKinds[] _kinds;
    private readonly bool[] _canBeMistaken;

    public CaseChooser(TaggedShape shape, Func<CaseShape, IEnumerable<JsonPattern>> patternsOf)
    {
        _shape = shape;
        _patterns = [.. shape.Cases.SelectMany(patternsOf, (member, pattern) => (member, pattern))];
        _kinds = new JsonKinds[shape.Cases.Count];
        _canBeMistaken = new bool[shape.Cases.Count];
        foreach (var (member, pattern) in _patterns)
        {
            _kinds[member.Index] |= pattern.Kinds;
            foreach (var (other, rival) in _patterns.Where(entry => entry.Case != member && IsUsed(entry.Pattern.Kinds & pattern.Kinds)))
            {
                if (pattern.ClashesWith(rival))
                {
                    throw Clash(member, other, pattern.Kinds & rival.Kinds);
                }

                _canBeMistaken[member.Index] |= !pattern.Beats(rival);
            }
        }
    }

    public IEnumerable<JsonPattern> Patterns => _patterns.Select(entry => entry.Pattern).Where(pattern => IsUsed(pattern.Kinds));

    public bool CanBe(int index, JsonKinds kind) => (_kinds[index] & kind) != 0;

    public bool HasCaseFor(JsonKinds kind) => Array.Exists(_kinds, kinds => (kinds & kind) != 0);

    /// <summary>Whether some value of the case might read back as another.</summary>
    public bool CanBeMistaken(int index) => _canBeMistaken[index];

    /// <summary>The index of the case, or <see cref="TagCodec.Unknown"/> for the fallback.</summary>
    public int Choose(Utf8JsonReader ahead)
    {
        var kind = ahead.TokenType.Kind();
        if (OnlyCase(kind) is { } only)
        {
            return only;
        }

        var sorted = JsonPattern.Rank(CandidatesFor(kind), ahead);
        return UntaggedRanking.Choose(_shape, sorted, kind, KindsOf, message => new JsonException(message))?.Index ?? TagCodec.Unknown;
    }

    // For a union, null is never a case.
    private bool IsUsed(JsonKinds kinds) => (_shape is UnionShape ? kinds & ~JsonKinds.Null : kinds) != 0;

    private IEnumerable<(CaseShape, JsonPattern)> CandidatesFor(JsonKinds kind) =>
        _patterns.Where(entry => (entry.Pattern.Kinds & kind) != 0);

    private JsonKinds KindsOf(CaseShape member) => _kinds[member.Index];

    private string Label(CaseShape member) => UntaggedRanking.Label(_shape, member);

    /// <summary>The one case of this kind, where the ranking would take it whatever its score.</summary>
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

        return index >= 0 && UntaggedRanking.TakesOnlyCase(_shape, kind) ? index : null;
    }

    private NotSupportedException Clash(CaseShape first, CaseShape second, JsonKinds kinds) => new(
        $"{TypeNames.Of(_shape.Type)} cannot be untagged: {Label(first)} and {Label(second)} can both be JSON of the kind {kinds}, " +
        "and nothing else tells them apart. A converter of your own counts as any kind. Keep its tag.");
}
