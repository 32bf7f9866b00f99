namespace Venum;

/// <summary>The settings of a venum that generic code may need.</summary>
public sealed class VenumTraits
{
    internal VenumTraits(bool allowNull, Retention retention) => (AllowNull, Retention) = (allowNull, retention);

    /// <inheritdoc cref="VenumAttribute.AllowNull"/>
    public bool AllowNull { get; }

    /// <inheritdoc cref="VenumAttribute.Retention"/>
    public Retention Retention { get; }
}
