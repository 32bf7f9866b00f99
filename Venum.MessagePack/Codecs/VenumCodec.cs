using MessagePack;
using Venum.Shapes;

namespace Venum.MessagePack;

/// <summary>Stores a constant as its name.</summary>
internal sealed class VenumCodec(VenumShape venum) : Codec
{
    public override object Read(ref MessagePackReader reader, MessagePackSerializerOptions options) =>
        venum.GetConstant(Names.Find(venum, Names.Read(ref reader, venum)).Index);

    public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options) =>
        writer.Write(venum.CaseOf(value!).Name);
}
