using MessagePack;
using Venum.Shapes;

namespace Venum.MessagePack;

/// <summary>Stores a variant or a result as the name of its case and its value.</summary>
internal sealed class VariantCodec(VariantShape variant) : Codec
{
    private readonly Codec[] _values = [.. variant.Cases.Select(member => Of(member.Type))];

    public override object Read(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        var member = Names.Find(variant, Names.ReadTag(ref reader, variant));
        return variant.Create(member.Index, _values[member.Index].Read(ref reader, options));
    }

    public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options)
    {
        var member = variant.CaseOf(value!);
        Names.WriteTag(ref writer, member.Name);
        _values[member.Index].Write(ref writer, variant.GetValue(value!), options);
    }
}
