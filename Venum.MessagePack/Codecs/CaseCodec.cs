using System.Buffers;
using MessagePack;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>Stores the data of a union's case as a map from the names of its members. The case needs no attribute.</summary>
internal sealed class CaseCodec(Type type)
{
    private readonly CaseRecord _record = new(type);

    private CaseMember? Original => _record.Members.FirstOrDefault(member => member.Type == typeof(UnknownCase));

    public UnknownCase? OriginalOf(object fallback) => (UnknownCase?)Original?.Get(fallback);

    public object Read(ref MessagePackReader reader, MessagePackSerializerOptions options) =>
        _record.Create(ReadMembers(ref reader, except: null, options));

    /// <summary>Reads an unknown case as this one, which takes the members that all cases share.</summary>
    public object ReadShared(ref MessagePackReader reader, UnknownCase? original, MessagePackSerializerOptions options)
    {
        var values = ReadMembers(ref reader, Original, options);
        if (original is not null)
        {
            values[Original!] = original;
        }

        return _record.Create(values);
    }

    /// <summary>Writes the map, with those of the <see cref="CaseNames"/> that belong in it.</summary>
    public void Write(ref MessagePackWriter writer, object value, ReadOnlySpan<string> innerNames, MessagePackSerializerOptions options)
    {
        (value as IMessagePackSerializationCallbackReceiver)?.OnBeforeSerialize();
        writer.WriteMapHeader(innerNames.Length + _record.Members.Count);
        for (var index = 0; index < innerNames.Length; index++)
        {
            writer.Write(CaseNames.KeyOf(index + 1));
            writer.Write(innerNames[index]);
        }

        foreach (var member in _record.Members)
        {
            WriteMember(ref writer, member, value, options);
        }
    }

    /// <summary>Writes the content of an unknown case as it was read, but for the members that all cases share.</summary>
    public void WriteOver(byte[] content, ref MessagePackWriter writer, object fallback, MessagePackSerializerOptions options)
    {
        var shared = _record.Members.Where(member => member != Original).ToList();
        List<(string Key, ReadOnlySequence<byte> Value)> entries = [];
        var reader = new MessagePackReader(content);
        for (var left = ReadHeader(ref reader); left > 0; left--)
        {
            entries.Add((ReadKey(ref reader), reader.ReadRaw()));
        }

        var added = shared.FindAll(member => !entries.Exists(entry => entry.Key == member.Key));
        writer.WriteMapHeader(entries.Count + added.Count);
        foreach (var (key, raw) in entries)
        {
            if (shared.Find(member => member.Key == key) is { } known)
            {
                WriteMember(ref writer, known, fallback, options);
                continue;
            }

            writer.Write(key);
            writer.WriteRaw(raw);
        }

        foreach (var member in added)
        {
            WriteMember(ref writer, member, fallback, options);
        }
    }

    private static void WriteMember(ref MessagePackWriter writer, CaseMember member, object owner, MessagePackSerializerOptions options)
    {
        writer.Write(member.Key);
        member.Codec.Write(ref writer, member.Get(owner), options);
    }

    private Dictionary<CaseMember, object?> ReadMembers(
        ref MessagePackReader reader, CaseMember? except, MessagePackSerializerOptions options)
    {
        Dictionary<CaseMember, object?> values = [];
        for (var left = ReadHeader(ref reader); left > 0; left--)
        {
            var key = ReadKey(ref reader);
            if (_record.Find(key) is not { } member || member == except)
            {
                reader.Skip();
            }
            else if (!values.TryAdd(member, member.Codec.Read(ref reader, options)))
            {
                throw new MessagePackSerializationException($"{TypeNames.Of(type)} has {Messages.Quote(key)} twice. Keep one.");
            }
        }

        return values;
    }

    private int ReadHeader(ref MessagePackReader reader) =>
        reader.NextMessagePackType == MessagePackType.Map ? reader.ReadMapHeader() : throw Malformed(reader.NextMessagePackType);

    private string ReadKey(ref MessagePackReader reader) =>
        reader.NextMessagePackType == MessagePackType.String ? reader.ReadString()! : throw Malformed(reader.NextMessagePackType);

    private MessagePackSerializationException Malformed(MessagePackType found) =>
        new($"The content of {TypeNames.Of(type)} is a map from the names of its members, but found a value of the type {found}.");
}
