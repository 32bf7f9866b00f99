using System.ComponentModel;

namespace Venum.CompilerServices;

/// <summary>For generated code: a constant or a case, and the names that it answers to.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class Member
{
    /// <summary>Describes a member by its type and its name, which its aliases follow.</summary>
    public Member(Type type, params string[] spellings) => (Type, Spellings) = (type, spellings);

    internal Type Type { get; }

    internal string[] Spellings { get; }

    internal string Name => Spellings[0];

    internal CaseFormat Format { get; init; } = CaseFormat.Default;

    /// <summary>Whether this is a nested union that has a tag of its own.</summary>
    internal bool IsGroup { get; private protected init; }
}
