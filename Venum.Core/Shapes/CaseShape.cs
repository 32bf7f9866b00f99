using Venum.CompilerServices;

namespace Venum.Shapes;

/// <summary>A constant of a venum, or a case of a union, a variant or a result.</summary>
public sealed class CaseShape
{
    private readonly bool _isGroup;

    internal CaseShape(Member member, int index, bool isFallback, bool isTaggedByIndex)
    {
        (Type, Name, Index) = (member.Type, member.Name, index);
        (Aliases, Spellings) = (Array.AsReadOnly(member.Spellings[1..]), Array.AsReadOnly(member.Spellings));
        (Format, _isGroup) = (member.Format, member.IsGroup);
        Number = isTaggedByIndex ? index : Format.Number;
        KeepsUnknown = isFallback && Array.Exists(Format.Parameters, parameter => parameter.Type == typeof(UnknownCase));
    }

    /// <summary>The record of a constant or of a union's case, or the type of the value that a variant holds.</summary>
    public Type Type { get; }

    /// <summary>The name to write.</summary>
    public string Name { get; }

    /// <summary>Further names to read.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>The name, and then the aliases.</summary>
    public IReadOnlyList<string> Spellings { get; }

    /// <summary>The position among <see cref="ChoiceShape.Cases"/>, which for a constant is its ordinal.</summary>
    public int Index { get; }

    /// <summary>The tag to write in place of the name, if the cases have numbers.</summary>
    public int? Number { get; }

    /// <summary>How the data of a union's case is stored.</summary>
    public CaseFields Fields => Format.Fields;

    /// <summary>
    /// The names of the properties that are stored by position, in order; none where <see cref="Fields"/> is <c>Named</c>.
    /// </summary>
    public IReadOnlyList<string> Positions =>
        Fields == CaseFields.Named ? [] : [.. Format.Parameters.Select(parameter => parameter.Property)];

    /// <summary>Whether this is a fallback that holds an <see cref="UnknownCase"/>, which is written in its place.</summary>
    public bool KeepsUnknown { get; }

    /// <summary>Whether the JSON of a union's case is its one value, with no array or object around it.</summary>
    public bool IsBare => Format is { Fields: CaseFields.Unwrapped, Parameters.Length: 1 };

    /// <summary>Whether JSON has no tag for this case, which is the union's <see cref="TaggedShape.WhenTagMissing"/>.</summary>
    public bool OmitsTag => Format.OmitsTag;

    /// <summary>Whether <c>{}</c> or <c>[]</c> is written with an adjacent or external tag, where the case has no data.</summary>
    public bool WritesEmptyContent => Format.WritesEmptyContent;

    /// <summary>The nested union that this case is, if that has a tag of its own; null for a concrete case.</summary>
    public UnionShape? Group => _isGroup ? (UnionShape)TypeShape.Of(Type)! : null;

    internal CaseFormat Format { get; }
}
