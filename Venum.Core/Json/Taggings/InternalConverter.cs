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
    private readonly NestedTags? _nested = NestedTags.Of(cases.Shape, cases.Options);

    public override IEnumerable<JsonPattern> Patterns(int depth) =>
        [TagPattern.InProperty(Tags, Cases.Declared, Cases.Options, implied => Cases[implied.Index].Patterns(depth).Single())];

    protected override int FindCase(ref Utf8JsonReader ahead) => _nested is null ? FindByOwnTag(ref ahead) : FindByAllTags(ref ahead);

    protected override T ReadCase(ref Utf8JsonReader reader, int index) => Cases[index].Read(ref reader);

    protected override void WriteCase(Utf8JsonWriter writer, T value, int index) => Cases[index].Write(writer, value);

    protected override void SkipUnknown(ref Utf8JsonReader reader) => reader = _tag.SkipObject(reader, TagCodec.Unknown);

    protected override T ReadFallback(ref Utf8JsonReader reader) =>
        ((ISharesProperties<T>)Cases[Shape.Fallback!.Index]).ReadUnknown(ref reader, Cases.FallbackInstance!);

    private int FindByOwnTag(ref Utf8JsonReader ahead) => _tag.TrySeek(ref ahead)
        ? Tags.Find(ref ahead)
        : DeclaredCase.WithoutTag(Shape, Cases.Declared)?.Index ?? throw new JsonException(Problems.MissingTag);

    private int FindByAllTags(ref Utf8JsonReader ahead)
    {
        var start = ahead;
        _nested!.CheckEnclosing(start);
        var index = FindByOwnTag(ref ahead);

        var inner = start;
        if (index >= 0 && Shape.Fallback is not null && _nested.TrySeekUnknown(Shape.Cases[index], ref inner))
        {
            index = TagCodec.Unknown;
            ahead = inner;
        }

        if (index == TagCodec.Unknown && Shape.Fallback!.KeepsUnknown)
        {
            _nested.DemandEnclosing(start);
        }

        return index;
    }
}
