using MessagePack;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>Stores an optional as its value, or nil.</summary>
internal sealed class OptionalCodec(OptionalShape optional) : Codec
{
    private readonly Codec _value = TypeShape.Of(optional.ValueType) is OptionalShape
        ? throw new MessagePackSerializationException(
            $"{TypeNames.Of(optional.Type)} cannot be stored, because none and some(none) would both be nil. " +
            "Wrap the inner one in a record.")
        : Of(optional.ValueType);

    public override object Read(ref MessagePackReader reader, MessagePackSerializerOptions options) =>
        optional.Create(reader.TryReadNil() ? null : _value.Read(ref reader, options));

    public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options)
    {
        if (optional.GetValue(value!) is { } present)
        {
            _value.Write(ref writer, present, options);
        }
        else
        {
            writer.WriteNil();
        }
    }
}
