using MessagePack;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>Stores a union as the name of its case and a map of its data, whatever form its JSON has.</summary>
internal sealed class UnionCodec(UnionShape union) : Codec
{
    private readonly CaseCodec?[] _cases = new CaseCodec?[union.Cases.Count];

    public override object Read(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        var name = Names.ReadTag(ref reader, union);
        var member = union.Find(name, out var fellBack) ?? throw Names.Unknown(union, name);
        if (!fellBack)
        {
            return CodecOf(member).Read(ref reader, options);
        }

        var original = member.KeepsUnknown ? RawCase.Keep(name, reader) : null;
        return CodecOf(member).ReadShared(ref reader, original, options);
    }

    public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options)
    {
        var member = union.CaseOf(value!);
        var codec = CodecOf(member);
        if (member.KeepsUnknown && codec.OriginalOf(value!) is { } original && RawCase.ContentOf(original) is { } content)
        {
            Names.WriteTag(ref writer, CheckIsUnknown(original.Tag));
            codec.WriteOver(content, ref writer, value!, options);
            return;
        }

        Names.WriteTag(ref writer, member.Name);
        codec.Write(ref writer, value, options);
    }

    private CaseCodec CodecOf(CaseShape member) => _cases[member.Index] ??= new CaseCodec(member.Type);

    // One that another union has read may be a known case here.
    private string CheckIsUnknown(string name) => union.Find(name, out var fellBack) is { KeepsUnknown: true } && fellBack
        ? name
        : throw new MessagePackSerializationException(
            $"A {TypeNames.Of(union.Type)} would not read {Messages.Quote(name)} back as an unknown case. Make a value of that case.");
}
