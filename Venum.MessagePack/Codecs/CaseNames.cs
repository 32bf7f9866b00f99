using MessagePack;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>The names of a union's case: one, and a further one for each group around it that has a tag of its own.</summary>
/// <remarks>
/// The first name stands before the map of the case's members, and the others in that map, under <c>$1</c>, <c>$2</c> and so on.
/// So a program that does not know a group still finds the members that all cases share.
/// </remarks>
internal static class CaseNames
{
    public static string KeyOf(int level) => FormattableString.Invariant($"${level}");

    /// <summary>The names of a concrete case of this union, the outermost first.</summary>
    public static string[] Of(UnionShape union, CaseShape member) => [.. union.EnclosingTags.Select(tag => tag.Case.Name), member.Name];

    /// <summary>The concrete case, and the unknown name if that case is only the nearest fallback.</summary>
    /// <param name="declared">The union that is read, which may be a group.</param>
    /// <param name="name">The first name.</param>
    /// <param name="content">A reader at the map.</param>
    public static (CaseShape Case, string? Unknown) Find(UnionShape declared, string name, MessagePackReader content)
    {
        var levels = declared.EnclosingTags;
        foreach (var (index, (outer, group)) in levels.Select((level, index) => (index, level)))
        {
            if (Names.Find(outer, name) != group)
            {
                throw new MessagePackSerializationException(
                    $"The name is {Messages.Quote(name)}, but only {Messages.Quote(group.Name)} is accepted here.");
            }

            name = NameAt(index + 1, group.Group!, content);
        }

        return Find(declared, name, content, levels.Count, outerFallback: null);
    }

    private static (CaseShape, string?) Find(UnionShape union, string name, MessagePackReader content, int level, CaseShape? outerFallback)
    {
        var member = union.Find(name, out var fellBack);
        if (member?.Group is { } group)
        {
            return Find(group, NameAt(level + 1, group, content), content, level + 1, union.Fallback ?? outerFallback);
        }

        var isAmbiguous = union.Cases.Count(other => other.Spellings.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase)) > 1;
        return member is not null ? (member, fellBack ? name : null)
            : outerFallback is not null && !isAmbiguous ? (outerFallback, name)
            : throw Names.Unknown(union, name);
    }

    private static string NameAt(int level, UnionShape group, MessagePackReader ahead)
    {
        var key = KeyOf(level);
        for (var left = ahead.NextMessagePackType == MessagePackType.Map ? ahead.ReadMapHeader() : 0; left > 0; left--)
        {
            if (ahead.NextMessagePackType != MessagePackType.String)
            {
                break;
            }

            if (ahead.ReadString() == key)
            {
                return Names.Read(ref ahead, group);
            }

            ahead.Skip();
        }

        throw new MessagePackSerializationException(
            $"The content of a {TypeNames.Of(group.Type)} is a map that names its case under {Messages.Quote(key)}, " +
            "but this one does not.");
    }
}
