using Venum.CompilerServices;

namespace Venum.Shapes;

/// <summary>A venum, whose cases are its constants.</summary>
public abstract class VenumShape : ChoiceShape
{
    private protected VenumShape(Type type, Member[] constants, int fallback, VenumTraits traits)
        : base(type, constants, fallback) => Traits = traits;

    internal VenumTraits Traits { get; }

    /// <summary>The constant with this ordinal.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    public abstract object GetConstant(int ordinal);

    internal abstract object Parse(string text);
}
