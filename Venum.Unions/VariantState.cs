namespace Venum.Unions;

/// <summary>The one reference that a generic variant adds to its OneOf. Null, as in <c>default</c>, means uninitialized.</summary>
internal sealed class VariantState(InvalidReason reason, Exception? cause)
{
    public static readonly VariantState Valid = new(default, null);

    private static readonly VariantState s_movedFrom = new(InvalidReason.MovedFrom, null);

    public InvalidReason Reason => reason;

    public Exception? Cause => cause;

    public static VariantState Invalid(InvalidReason reason, Exception? cause) =>
        reason == InvalidReason.MovedFrom ? s_movedFrom : new(reason, cause);

    /// <summary>The error of an invalid variant, whose state is null if it is <c>default</c>.</summary>
    public static InvalidVariantException ErrorOf(Type variant, VariantState? state) =>
        new(variant, state?.Reason ?? InvalidReason.Uninitialized, state?.Cause);
}
