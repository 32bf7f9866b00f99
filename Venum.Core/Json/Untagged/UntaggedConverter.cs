using System.Text.Json;
using Venum.Text;

namespace Venum.Json;

/// <summary>Marks a converter that writes a value without its tag.</summary>
internal interface IUntaggedConverter;

/// <summary>Stores a case as its bare content. It writes nothing that would read back as another case.</summary>
internal sealed class UntaggedConverter<T>(Cases<T> cases) : ChoiceConverter<T>(cases), IUntaggedConverter
{
    private const int WithTag = int.MaxValue;

    private Chooser? _chooser;

    /// <summary>Reads an object that no case is, for options through which stored data may have been written with a tag.</summary>
    public IOwnReader? Tagged { get; init; }

    public override IEnumerable<Form> Forms(int depth) => ChooserAt(depth).Forms;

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

        var draft = new Draft(Cases.Options, inner => content.Write(inner, value));
        CheckReadsBack(draft.Read(), index, isUnion);
        draft.CopyTo(writer);
    }

    // Made on first use, because a recursive type's cases need this converter to exist.
    private Chooser ChooserAt(int depth) => _chooser ??= depth < FormsOf.DeepestNesting
        ? new Chooser(Shape, member => Cases[member.Index].Forms(depth + 1))
        : throw new NotSupportedException(
            $"{TypeNames.Of(Shape.Type)} cannot be untagged: a case is nothing but another such value, " +
            "so no JSON tells them apart. Keep its tag.");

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

        throw new JsonException(
            $"Without a tag, this {_chooser!.Label(Shape.Cases[index])} would not read back " +
            $"as the same case of {TypeNames.Of(Shape.Type)}. " +
            "Give it a property that is always written and that no other case has, or keep the tag.",
            failure);
    }

    private JsonException LostNull() => new(
        $"Without a tag, null would not read back as the same case of {TypeNames.Of(Shape.Type)}. " +
        "Make the value itself nullable, or keep its tag.");
}
