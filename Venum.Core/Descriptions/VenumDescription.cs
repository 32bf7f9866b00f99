using Venum.CompilerServices;
using Venum.Lookup;

namespace Venum.Descriptions;

/// <summary>A venum, for code that does not know it at compile time.</summary>
internal abstract class VenumDescription(Type type, Member[] members, int fallback, VenumTraits traits) : Description(type)
{
    public NameIndex Names { get; } = new(type, members);

    public int Count { get; } = members.Length;

    /// <summary>The ordinal that stands for unknown names, or -1.</summary>
    public int Fallback { get; } = fallback;

    public VenumTraits Traits { get; } = traits;

    /// <summary>Whether a constant may be stored under more than one name.</summary>
    public bool HasOtherSpellings => Fallback >= 0 || Names.Members.Any(member => member.Spellings.Length > 1);

    public abstract object ConstantAt(int ordinal);

    public abstract int OrdinalOf(object constant);
}
