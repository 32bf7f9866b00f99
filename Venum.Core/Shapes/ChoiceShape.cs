using Venum.CompilerServices;
using Venum.Lookup;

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
    public IReadOnlyList<CaseShape> Cases => _cases ?? MakeCases();

    /// <summary>The case that stands for unknown names, if there is one.</summary>
    public CaseShape? Fallback => _fallback < 0 ? null : Cases[_fallback];

    internal NameIndex Names { get; }

    /// <summary>The case of a value.</summary>
    /// <exception cref="ArgumentException">The value is not of this type.</exception>
    /// <exception cref="InvalidOperationException">It is an invalid variant or result.</exception>
    public abstract CaseShape CaseOf(object value);

    /// <summary>The case that a stored name stands for: by name or alias as <c>Parse</c> finds it, or else the fallback.</summary>
    /// <returns>Null if there is none, or if the name is ambiguous. <see cref="ExplainUnknown"/> then says why.</returns>
    public virtual CaseShape? Find(ReadOnlySpan<char> name)
    {
        var found = Names.Lenient(name);
        return found < 0 && IsKnownOutside(name) ? null : Resolve(found);
    }

    /// <summary>
    /// A message for a name that <see cref="Find"/> does not know, with the accepted names. It is short whatever the name is.
    /// </summary>
    public virtual string ExplainUnknown(ReadOnlySpan<char> name) => Names.Explain(name);

    /// <summary>Whether the name belongs to a union around this one, so that the fallback does not stand for it.</summary>
    internal virtual bool IsKnownOutside(ReadOnlySpan<char> name) => false;

    /// <summary>The case for the outcome of a search in <see cref="Names"/>.</summary>
    internal CaseShape? Resolve(int found) => found >= 0 ? Cases[found] : found == NameIndex.Unknown ? Fallback : null;

    // Looking up a name needs none of these. Racing threads must get the same objects.
    private IReadOnlyList<CaseShape> MakeCases()
    {
        var cases = Names.Members.Select((member, index) => new CaseShape(member, index, index == _fallback, _isTaggedByIndex));
        Interlocked.CompareExchange(ref _cases, Array.AsReadOnly(cases.ToArray()), null);
        return _cases;
    }
}
