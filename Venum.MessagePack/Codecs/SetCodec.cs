using MessagePack;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>Stores a set as an array of its constants in ordinal order.</summary>
internal sealed class SetCodec(SetShape set) : Codec
{
    private readonly Codec _items = Of(set.Element.Type);

    public override object Read(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        if (reader.NextMessagePackType != MessagePackType.Array)
        {
            var rule = $"A set of {TypeNames.Of(set.Element.Type)} is an array of names";
            throw Names.Malformed(set.Element, rule, reader.NextMessagePackType);
        }

        HashSet<object> items = [];
        for (var left = reader.ReadArrayHeader(); left > 0; left--)
        {
            items.Add(_items.Read(ref reader, options) ?? throw Names.Malformed(set.Element, "A set holds names", MessagePackType.Nil));
        }

        return set.Create(items);
    }

    public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options)
    {
        var items = set.GetItems(value!).ToList();
        writer.WriteArrayHeader(items.Count);
        foreach (var item in items)
        {
            _items.Write(ref writer, item, options);
        }
    }
}
