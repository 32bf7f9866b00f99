using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>Stores a set as an array of its constants in ordinal order.</summary>
internal sealed class SetConverter<TSet, TItem>(SetShape<TSet, TItem> set, JsonSerializerOptions serializerOptions)
    : CompositeConverter<TSet>
    where TSet : IEnumerable<TItem>
    where TItem : Venum<TItem>
{
    private readonly JsonConverter<TItem> _items = OwnConverters.ForItems<TItem>(serializerOptions);

    protected override TSet ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw new JsonException(
                $"A set of {TypeNames.Of(typeof(TItem))} is an array of names, but found {JsonNames.Describe(reader.TokenType)}. " +
                $"{set.Element.Names.Accepted}");
        }

        Span<ulong> words = stackalloc ulong[set.WordCount];
        for (var index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            SetShape<TSet, TItem>.Add(words, ReadItem(ref reader, index, options));
        }

        return set.FromBits(words);
    }

    protected override void WriteValue(Utf8JsonWriter writer, TSet value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (var item in value)
        {
            _items.Write(writer, item, options);
        }

        writer.WriteEndArray();
    }

    private TItem ReadItem(ref Utf8JsonReader reader, int index, JsonSerializerOptions options)
    {
        try
        {
            return _items.Read(ref reader, typeof(TItem), options)
                ?? throw new JsonException($"A set cannot hold null. {set.Element.Names.Accepted}");
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            throw LocatedJsonException.At(error, PathStep.Of(index));
        }
    }
}
