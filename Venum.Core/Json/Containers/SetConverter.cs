using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Constants;
using Venum.Json.Errors;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Containers;

/// <summary>Stores a set as an array of its constants in ordinal order.</summary>
internal sealed class SetConverter<TSet, TItem>(SetShape<TSet, TItem> set, JsonSerializerOptions serializerOptions)
    : CompositeConverter<TSet>
    where TSet : IEnumerable<TItem>
    where TItem : Venum<TItem>
{
    private readonly JsonConverter<TItem> _items = ConstantConverters.ForItems<TItem>(serializerOptions);

    protected override TSet ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw new JsonException(ValueMessages.NotASet(set, reader.TokenType.Kind()));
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
                ?? throw new JsonException(ValueMessages.NullInSet(set));
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            throw LocatedJsonException.At(error, PathStep.Of(index));
        }
    }
}
