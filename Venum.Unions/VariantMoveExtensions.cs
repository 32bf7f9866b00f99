using System.ComponentModel;
using Venum.CompilerServices;

/// <summary>Adds <c>Move</c> to variants.</summary>
/// <remarks>
/// Only an extension can change a readonly struct in place. It has no namespace so that, like a member, it needs no using directive.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
#pragma warning disable CA1050
public static class VariantMoveExtensions
#pragma warning restore CA1050
{
    /// <summary>Returns the variant and leaves the variable invalid: a hand-over of ownership.</summary>
    /// <exception cref="Venum.Unions.InvalidVariantException">The variant is invalid already.</exception>
    public static TVariant Move<TVariant>(this ref TVariant variant)
        where TVariant : struct, IVariantType<TVariant>
    {
        var moved = variant.IsValid ? variant : throw variant.Error!;
        variant = variant.MovedFrom;
        return moved;
    }
}
