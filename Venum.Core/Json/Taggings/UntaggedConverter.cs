using System.Text.Json;
using Venum.Json.Cases;
using Venum.Json.Patterns;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Json.Values;
using Venum.Text;

namespace Venum.Json.Taggings;

/// <summary>Stores a case as its bare content. It writes nothing that would read back as another case.</summary>
internal sealed class UntaggedConverter<T>(CaseTable<T> cases) : ChoiceConverter<T>(cases, Tagging.None), IUntaggedConverter
{
    private const int WithTag = int.MaxValue;

    private CaseChooser? _chooser;

    /// <summary>Reads an object that no case is, for options through which stored data may have been written with a tag.</summary>
    public IVenumConverter? Tagged { get; init; }

    public override IEnumerable<JsonPattern> Patterns(int depth) => ChooserAt(depth).Patterns;

    protected override int FindCase(ref Utf8JsonReader ahead)
    {
        var chooser = ChooserAt(depth: 0);
        var hasTag = Tagged is not null && ahead.TokenType == JsonTokenType.StartObject && !chooser.HasCaseFor(JsonKinds.Object);
        return hasTag ? WithTag : chooser.Choose(ahead);
    }

    protected override T ReadCase(ref Utf8JsonReader reader, int index) =>
        index == WithTag ? (T)Tagged!.ReadBoxed(ref reader, Cases.Options)! : Cases[index].Read(ref reader);

    protected override void WriteCase(Utf8JsonWriter writer, T value, int index)
    {
        var (chooser, content) = (ChooserAt(depth: 0), Cases[index]);

        // The serializer reads null as no union at all.
        var (canBeNull, isUnion) = (chooser.CanBe(index, JsonKinds.Null), default(T) is null);
        if (!canBeNull && content.HoldsNull(value))
        {
            throw LostNull();
        }

        if (!chooser.CanBeMistaken(index) && !(canBeNull && isUnion))
        {
            content.Write(writer, value);
            return;
        }

        var buffered = new BufferedJson(Cases.Options, inner => content.Write(inner, value));
        CheckReadsBack(buffered.Read(), index, isUnion);
        buffered.CopyTo(writer);
    }

    // Made on first use, because a recursive type's cases need this converter to exist.
    private CaseChooser ChooserAt(int depth) => _chooser ??= depth < UntaggedRanking.DeepestNesting
        ? new CaseChooser(Shape, member => Cases[member.Index].Patterns(depth + 1))
        : throw new NotSupportedException(UntaggedRanking.NestsWithoutEnd(Shape));

    private void CheckReadsBack(Utf8JsonReader written, int index, bool isUnion)
    {
        if (written.TokenType == JsonTokenType.Null && isUnion)
        {
            throw LostNull();
        }

        JsonException? failure = null;
        try
        {
            if (_chooser!.Choose(written) == index)
            {
                return;
            }
        }
        catch (JsonException error)
        {
            failure = error;
        }

        throw new JsonException(UntaggedRanking.WouldNotReadBack(Shape, Shape.Cases[index]), failure);
    }

    private JsonException LostNull() => new(
        $"Without a tag, null would not read back as the same case of {TypeNames.Of(Shape.Type)}. " +
        "Make the value itself nullable, or keep its tag.");
}
