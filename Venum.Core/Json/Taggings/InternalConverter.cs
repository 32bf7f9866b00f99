using System.Text.Json;
using Venum.Json.Cases;
using Venum.Json.Patterns;
using Venum.Json.Shared;
using Venum.Json.Tags;

namespace Venum.Json.Taggings;

/// <summary>Stores a union as the properties of its case, among which is its tag.</summary>
internal sealed class InternalConverter<T>(CaseTable<T> cases) : ChoiceConverter<T>(cases, Tagging.Internal)
{
    private readonly InternalTag _tag = new(cases.Tags, cases.Options);

    public override IEnumerable<JsonPattern> Patterns(int depth) => [TagPattern.InProperty(Tags, Cases.Declared, Cases.Options)];

    protected override int FindCase(ref Utf8JsonReader ahead)
    {
        if (_tag.TrySeek(ref ahead))
        {
            return Tags.Find(ref ahead);
        }

        return DeclaredCase.WithoutTag(Shape, Cases.Declared)?.Index ?? throw new JsonException(Problems.MissingTag);
    }

    protected override T ReadCase(ref Utf8JsonReader reader, int index) => Cases[index].Read(ref reader);

    protected override void WriteCase(Utf8JsonWriter writer, T value, int index) => Cases[index].Write(writer, value);

    protected override void SkipUnknown(ref Utf8JsonReader reader) => reader = _tag.SkipObject(reader, TagCodec.Unknown);

    protected override T ReadFallback(ref Utf8JsonReader reader) =>
        ((ISharesProperties<T>)Cases[Shape.Fallback!.Index]).ReadUnknown(ref reader, Cases.FallbackInstance!);
}
