using System.Text.Json;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>Marks a converter that writes a variant without its tag.</summary>
internal interface IUntaggedConverter;

/// <summary>Stores a variant as its bare value, and picks the case by the kind of JSON value. It never tries cases in turn.</summary>
internal sealed class UntaggedConverter<TVariant>(VariantShape<TVariant> variant, JsonSerializerOptions serializerOptions) : CompositeConverter<TVariant>, IUntaggedConverter
{
    private readonly VariantCaseCodec<TVariant>[] _codecs = VariantCaseCodec<TVariant>.AllOf(variant, serializerOptions);
    private JsonKinds[]? _kinds;

    /// <summary>Reads an object that no case is, for options through which stored data may have been written with a tag.</summary>
    public VariantConverter<TVariant>? Tagged { get; init; }

    // Found on first use, because a recursive variant's cases need this converter to exist.
    private JsonKinds[] Kinds => _kinds ??= FindKinds();

    protected override TVariant ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        var found = JsonKind.Of(reader.TokenType);
        for (var index = 0; index < _codecs.Length; index++)
        {
            if ((Kinds[index] & found) != 0)
            {
                return _codecs[index].Read(ref reader);
            }
        }

        if (Tagged is not null && reader.TokenType == JsonTokenType.StartObject)
        {
            return (TVariant)Tagged.ReadBoxed(ref reader, options)!;
        }

        var accepted = string.Join(", ", Kinds.Select((kinds, index) => $"{TypeNames.Of(variant.Cases[index].Type)} ({kinds})"));
        throw new JsonException($"No case of {TypeNames.Of(variant.Type)} is {JsonNames.Describe(reader.TokenType)}. Accepted: {accepted}.");
    }

    protected override void WriteValue(Utf8JsonWriter writer, TVariant value, JsonSerializerOptions options)
    {
        var index = variant.IndexOf(value);
        if ((Kinds[index] & JsonKinds.Null) == 0 && _codecs[index].HoldsNull(value))
        {
            throw new JsonException($"Without a tag, null would not read back as the same case of {TypeNames.Of(variant.Type)}. Make the variant itself nullable, or keep its tag.");
        }

        _codecs[index].Write(writer, value);
    }

    private JsonKinds[] FindKinds()
    {
        var kinds = Array.ConvertAll(_codecs, codec => JsonKind.Of(codec.Contract));
        for (var second = 1; second < kinds.Length; second++)
        {
            if (Array.FindIndex(kinds, 0, second, other => (other & kinds[second]) != 0) is var first and >= 0)
            {
                throw new NotSupportedException(
                    $"{TypeNames.Of(variant.Type)} cannot be untagged: {TypeNames.Of(variant.Cases[first].Type)} and {TypeNames.Of(variant.Cases[second].Type)} " +
                    $"can both be JSON of the kind {kinds[first] & kinds[second]}. Keep its tag.");
            }
        }

        return kinds;
    }
}
