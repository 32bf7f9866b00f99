using MessagePack;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>Reads the name of a constant or a case, and what is around it.</summary>
internal static class Names
{
    public static string Read(ref MessagePackReader reader, ChoiceShape shape) => reader.NextMessagePackType == MessagePackType.String
        ? reader.ReadString()!
        : throw Malformed(shape, "Expected a name in a string", reader.NextMessagePackType);

    /// <summary>Reads the start of a union or a variant, and leaves the reader at its content.</summary>
    public static string ReadTag(ref MessagePackReader reader, ChoiceShape shape)
    {
        var found = reader.NextMessagePackType;
        return found == MessagePackType.Array && reader.ReadArrayHeader() == 2
            ? Read(ref reader, shape)
            : throw Malformed(shape, $"A {TypeNames.Of(shape.Type)} is an array of two, a name and its content", found);
    }

    public static void WriteTag(ref MessagePackWriter writer, string name)
    {
        writer.WriteArrayHeader(2);
        writer.Write(name);
    }

    public static CaseShape Find(ChoiceShape shape, string name) => shape.Find(name) ?? throw Unknown(shape, name);

    public static MessagePackSerializationException Unknown(ChoiceShape shape, string name) => new(shape.ExplainUnknown(name));

    public static MessagePackSerializationException Malformed(ChoiceShape shape, string rule, MessagePackType found)
    {
        string[] names = [.. shape.Cases.Where(member => !member.KeepsUnknown).Select(member => member.Name)];
        return new($"{rule}, but found another value, of the type {found}. Accepted names: {Messages.List(names)}.");
    }
}
