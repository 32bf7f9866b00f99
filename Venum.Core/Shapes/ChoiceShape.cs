using System.Globalization;
using Venum.CompilerServices;
using Venum.Lookup;
using Venum.Text;

namespace Venum.Shapes;

/// <summary>A type whose every value is one of its named cases: a venum, a union, a variant or a result.</summary>
public abstract class ChoiceShape : TypeShape
{
    private readonly int _fallback;
    private readonly bool _isTaggedByIndex;
    private IReadOnlyList<CaseShape>? _cases;

    private protected ChoiceShape(Type type, Member[] members, int fallback, bool isTaggedByIndex = false)
        : base(type)
    {
        Names = new NameIndex(type, members);
        _fallback = fallback;
        _isTaggedByIndex = isTaggedByIndex;
    }

    /// <summary>The constants or the concrete cases in the order of their declaration, those of nested unions included.</summary>
    /// <remarks>A nested union that has a tag of its own is one case here: see <see cref="CaseShape.Group"/>.</remarks>
    public IReadOnlyList<CaseShape> Cases => _cases ?? MakeCases();

    /// <summary>The case that stands for unknown names, if there is one.</summary>
    public CaseShape? Fallback => _fallback < 0 ? null : Cases[_fallback];

    /// <summary>Whether JSON has numbers in place of the names: numeric tags, or a venum's numeric keys.</summary>
    public virtual bool HasNumbers => false;

    internal NameIndex Names { get; }

    /// <summary>The case of a value.</summary>
    /// <exception cref="ArgumentException">The value is not of this type.</exception>
    /// <exception cref="InvalidOperationException">It is an invalid variant or result.</exception>
    public abstract CaseShape CaseOf(object value);

    /// <summary>The case that a stored name stands for: by name or alias as <c>Parse</c> finds it, or else the fallback.</summary>
    /// <returns>Null if there is none, or if the name is ambiguous. <see cref="ExplainUnknown"/> then says why.</returns>
    public virtual CaseShape? Find(ReadOnlySpan<char> name) => Find(name, out _);

    /// <summary>The same, and tells whether the case is only the fallback for a name that no case has.</summary>
    public CaseShape? Find(ReadOnlySpan<char> name, out bool fellBack)
    {
        var found = IndexOfStored(name);
        var member = found < 0 && IsKnownOutside(name) ? null : Resolve(found);
        fellBack = found < 0 && member is not null;
        return member;
    }

    /// <summary>The text that stands for a case in JSON: its name, the digits of its number, or a constant's key.</summary>
    /// <exception cref="ArgumentException">The case is not among <see cref="Cases"/>.</exception>
    public string TagOf(CaseShape member)
    {
        ArgumentNullException.ThrowIfNull(member);
        return Cases.ElementAtOrDefault(member.Index) == member
            ? KeyTextOf(member) ?? member.Number?.ToString(CultureInfo.InvariantCulture) ?? member.Name
            : throw new ArgumentException($"{member.Name} is not among the cases of this shape of {TypeNames.Of(Type)}.", nameof(member));
    }

    /// <summary>The case that such a text stands for, or else the fallback. No tag names a fallback that keeps unknown cases.</summary>
    /// <returns>Null if there is none, if the text is ambiguous, or if it is the tag of a case outside this group.</returns>
    public virtual CaseShape? FindTag(ReadOnlySpan<char> tag, out bool fellBack)
    {
        var member = Find(tag, out fellBack);
        fellBack |= member is { KeepsUnknown: true };
        return member;
    }

    /// <summary>The case whose name or alias is exactly this text; for a venum that is serialized as a key, whose key is.</summary>
    /// <remarks>A Guid is the same key in any letter case.</remarks>
    public virtual CaseShape? FindExact(ReadOnlySpan<char> text) => Names.Exact(text) is var found and >= 0 ? Cases[found] : null;

    /// <summary>
    /// A message for a name that <c>Find</c> does not know, with the accepted names. It is short whatever the name is.
    /// </summary>
    public virtual string ExplainUnknown(ReadOnlySpan<char> name) => Names.Explain(name);

    /// <summary>Whether the name belongs to a union around this one, so that the fallback does not stand for it.</summary>
    internal virtual bool IsKnownOutside(ReadOnlySpan<char> name) => false;

    /// <summary>The case for the outcome of a search in <see cref="Names"/>.</summary>
    internal CaseShape? Resolve(int found) => found >= 0 ? Cases[found] : found == NameIndex.Unknown ? Fallback : null;

    private protected virtual string? KeyTextOf(CaseShape member) => null;

    private protected virtual int IndexOfStored(ReadOnlySpan<char> name) => Names.Lenient(name);

    // Looking up a name needs none of these. Racing threads must get the same objects.
    private IReadOnlyList<CaseShape> MakeCases()
    {
        var cases = Names.Members.Select((member, index) => new CaseShape(member, index, index == _fallback, _isTaggedByIndex));
        Interlocked.CompareExchange(ref _cases, Array.AsReadOnly(cases.ToArray()), null);
        return _cases;
    }
}
