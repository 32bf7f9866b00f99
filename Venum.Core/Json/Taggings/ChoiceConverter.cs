using System.Text.Json;
using Venum.Json.Cases;
using Venum.Json.Patterns;
using Venum.Json.Shared;
using Venum.Json.Tags;
using Venum.Json.Tokens;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Taggings;

/// <summary>
/// Reads a union or a variant in two steps: a tagging finds the case on a copy of the reader, and then reads that case once.
/// </summary>
internal abstract class ChoiceConverter<T>(CaseTable<T> cases, Tagging tagging) : CompositeConverter<T>, IHasJsonPatterns
{
    protected CaseTable<T> Cases => cases;

    protected TaggedShape Shape { get; } = cases.Shape;

    protected TagCodec Tags { get; } = cases.Tags;

    protected TagMessages Problems { get; } = new(cases.Shape, tagging);

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    public abstract IEnumerable<JsonPattern> Patterns(int depth);

    /// <summary>The index of the case, or <see cref="TagCodec.Unknown"/>. It leaves the copy at the tag, where there is one.</summary>
    protected abstract int FindCase(ref Utf8JsonReader ahead);

    protected abstract T ReadCase(ref Utf8JsonReader reader, int index);

    protected abstract void WriteCase(Utf8JsonWriter writer, T value, int index);

    /// <summary>Whether anything is written beside an adjacent or an external tag.</summary>
    protected bool HasContent(int index) => !cases[index].IsEmpty || Shape.Cases[index].WritesEmptyContent;

    /// <summary>Moves to the end of a value whose case is unknown, and checks what is around its content.</summary>
    protected virtual void SkipUnknown(ref Utf8JsonReader reader) => reader.TrySkip();

    protected virtual T ReadFallback(ref Utf8JsonReader reader)
    {
        SkipUnknown(ref reader);
        return cases.FallbackInstance!;
    }

    protected sealed override T ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        var ahead = reader;
        var index = FindCase(ref ahead);
        if (cases.Declared is { } declared)
        {
            CheckIsDeclared(declared, index == TagCodec.Unknown ? null : Shape.Cases[index], ref ahead);
        }

        return index != TagCodec.Unknown ? ReadCase(ref reader, index) : ReadUnknown(ref reader, ahead);
    }

    protected sealed override void WriteValue(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        var index = cases.IndexOf(value);
        if (cases[index] is not KeptContent<T> kept)
        {
            WriteCase(writer, value, index);
            return;
        }

        if (kept.Unchecked(value) is { } original)
        {
            CheckIsUnknown(original);
        }

        kept.Write(writer, value);
    }

    private T ReadUnknown(ref Utf8JsonReader reader, Utf8JsonReader atTag)
    {
        if (!Shape.Fallback!.KeepsUnknown)
        {
            return ReadFallback(ref reader);
        }

        var end = reader;
        SkipUnknown(ref end);
        return ((KeptContent<T>)cases[Shape.Fallback.Index]).Read(TagAt(ref atTag), ref reader);
    }

    private string TagAt(ref Utf8JsonReader ahead) => Shape.Tagging == Tagging.None ? "" : TagCodec.Text(ref ahead);

    private void CheckIsDeclared(CaseShape declared, CaseShape? found, ref Utf8JsonReader atTag)
    {
        if (!DeclaredCase.Accepts(declared, found))
        {
            var isMissing = Shape.Tagging == Tagging.Internal && atTag.TokenType == JsonTokenType.EndObject;
            throw new JsonException(isMissing ? Problems.MissingTag : Problems.OtherCase(declared, found, TagAt(ref atTag)));
        }
    }

    // One that a user has made, or that another union has read, may be a known case here.
    private void CheckIsUnknown(UnknownCase original)
    {
        var ahead = RawJson.Open(original.Utf8Json);
        if (FindCase(ref ahead) != TagCodec.Unknown || TagAt(ref ahead) != original.Tag)
        {
            throw new JsonException(Problems.NotUnknown(original.Tag));
        }
    }
}
