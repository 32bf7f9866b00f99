using System.Text.Json;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>
/// Reads a union or a variant in two steps: a tagging finds the case on a copy of the reader, and then reads that case once.
/// </summary>
internal abstract class ChoiceConverter<T>(Cases<T> cases) : CompositeConverter<T>, IHasForms
{
    protected Cases<T> Cases => cases;

    protected TaggedShape Shape { get; } = cases.Shape;

    protected Tags Tags { get; } = cases.Tags;

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    public abstract IEnumerable<Form> Forms(int depth);

    /// <summary>The index of the case, or <see cref="Tags.Unknown"/>. It leaves the copy at the tag, where there is one.</summary>
    protected abstract int FindCase(ref Utf8JsonReader ahead);

    protected abstract T ReadCase(ref Utf8JsonReader reader, int index);

    protected abstract void WriteCase(Utf8JsonWriter writer, T value, int index);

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
        if (cases.Declared is { } expected && expected.Index != (index == Tags.Unknown && expected.KeepsUnknown ? expected.Index : index))
        {
            throw OtherCase(index, expected, ref ahead);
        }

        return index != Tags.Unknown ? ReadCase(ref reader, index) : ReadUnknown(ref reader, ahead);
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

    private string TagAt(ref Utf8JsonReader ahead) => Shape.Tagging == Tagging.None ? "" : Tags.Text(ref ahead);

    private JsonException OtherCase(int index, CaseShape expected, ref Utf8JsonReader ahead) => Shape.Tagging == Tagging.None
        ? new JsonException($"The value is {(index < 0 ? "no case" : Shape.Cases[index].Name)}, but only {expected.Name} is accepted here.")
        : InternalTag.OtherCase(TagAt(ref ahead), Tags.Text(expected));

    // One that a user has made, or that another union has read, may be a known case here.
    private void CheckIsUnknown(UnknownCase original)
    {
        var ahead = new Draft(cases.Options, original.Json.WriteTo).Read();
        if (FindCase(ref ahead) != Tags.Unknown || TagAt(ref ahead) != original.Tag)
        {
            throw new JsonException(
                $"A {TypeNames.Of(Shape.Type)} would not read this JSON back as an unknown case " +
                $"with the tag {Messages.Quote(original.Tag)}. " +
                "Deserialize the JSON to get its case.");
        }
    }
}
