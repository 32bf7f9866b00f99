using Venum.CompilerServices;

namespace Venum.Shapes;

/// <summary>A constant of a venum, or a case of a union, a variant or a result.</summary>
public sealed class CaseShape
{
    internal CaseShape(Member member, int index) =>
        (Type, Name, Aliases, Index) = (member.Type, member.Name, Array.AsReadOnly(member.Spellings[1..]), index);

    /// <summary>The record of a constant or of a union's case, or the type of the value that a variant holds.</summary>
    public Type Type { get; }

    /// <summary>The name to write.</summary>
    public string Name { get; }

    /// <summary>Further names to read.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>The position among <see cref="ChoiceShape.Cases"/>, which for a constant is its ordinal.</summary>
    public int Index { get; }
}
