using System.Text.Json;

namespace Venum.Json;

/// <summary>Stores a union as the properties of its case, among which is its tag.</summary>
internal sealed class InternalConverter<T>(Cases<T> cases) : ChoiceConverter<T>(cases)
{
    private readonly InternalTag _tag = new(cases.Tags, cases.Options);

    public override IEnumerable<Form> Forms(int depth) => [TagForm.InProperty(Tags, Cases.Declared, Cases.Options)];

    protected override int FindCase(ref Utf8JsonReader ahead)
    {
        if (_tag.TrySeek(ref ahead))
        {
            return Tags.Find(ref ahead);
        }

        // Where only one case can be meant, the tag may be left out.
        var implied = Cases.Declared is { KeepsUnknown: false } declared ? declared : Shape.WhenTagMissing;
        return implied?.Index ?? throw _tag.Malformed("but the tag is missing");
    }

    protected override T ReadCase(ref Utf8JsonReader reader, int index) => Cases[index].Read(ref reader);

    protected override void WriteCase(Utf8JsonWriter writer, T value, int index) => Cases[index].Write(writer, value);

    protected override void SkipUnknown(ref Utf8JsonReader reader) => reader = _tag.SkipObject(reader, Tags.Unknown);

    protected override T ReadFallback(ref Utf8JsonReader reader) =>
        ((ISharesProperties<T>)Cases[Shape.Fallback!.Index]).ReadUnknown(ref reader, Cases.FallbackInstance!);
}
