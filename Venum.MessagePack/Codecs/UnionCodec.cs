using System.Collections.Concurrent;
using MessagePack;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>Stores a union as the name of its case and a map of its data, whatever form its JSON has.</summary>
internal sealed class UnionCodec(UnionShape union) : Codec
{
    private readonly ConcurrentDictionary<CaseShape, CaseCodec> _cases = [];

    public override object Read(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        var name = Names.ReadTag(ref reader, union.EnclosingTags is [var outermost, ..] ? outermost.Union : union);
        var (member, unknown) = CaseNames.Find(union, name, reader);
        if (unknown is null)
        {
            return CodecOf(member).Read(ref reader, options);
        }

        var original = member.KeepsUnknown ? RawCase.Keep(unknown, name, reader) : null;
        return CodecOf(member).ReadShared(ref reader, original, options);
    }

    public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options)
    {
        var (owner, member) = (union, union.CaseOf(value!));
        while (member.Group is { } group)
        {
            (owner, member) = (group, group.CaseOf(value!));
        }

        var codec = CodecOf(member);
        if (member.KeepsUnknown && codec.OriginalOf(value!) is { } original && RawCase.Open(original) is var (name, content))
        {
            CheckIsUnknown(member, original.Tag, name, content);
            Names.WriteTag(ref writer, name);
            codec.WriteOver(content, ref writer, value!, options);
            return;
        }

        var names = CaseNames.Of(owner, member);
        Names.WriteTag(ref writer, names[0]);
        codec.Write(ref writer, value!, names.AsSpan(1), options);
    }

    private CaseCodec CodecOf(CaseShape member) => _cases.GetOrAdd(member, static found => new CaseCodec(found.Type));

    // One that another union has read may be a known case here.
    private void CheckIsUnknown(CaseShape keeper, string tag, string name, byte[] content)
    {
        if (CaseNames.Find(union, name, new MessagePackReader(content)) != (keeper, tag))
        {
            throw new MessagePackSerializationException(
                $"A {TypeNames.Of(union.Type)} would not read {Messages.Quote(tag)} back as an unknown case. Make a value of that case.");
        }
    }
}
