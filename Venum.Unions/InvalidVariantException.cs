using Venum.Text;

namespace Venum.Unions;

/// <summary>The value of an invalid variant was needed. The exception that made it invalid, if any, is the inner one.</summary>
public sealed class InvalidVariantException : InvalidOperationException
{
    internal InvalidVariantException(Type type, InvalidReason reason, Exception? cause)
        : base($"This {TypeNames.Of(type)} is invalid ({reason}): {Explain(reason)}{Describe(cause)}", cause) => Reason = reason;

    /// <summary>Why the variant is invalid.</summary>
    public InvalidReason Reason { get; }

    private static string Describe(Exception? cause) => cause is null ? "" : $" {cause.GetType().Name}: {cause.Message}";

    private static string Explain(InvalidReason reason) => reason switch
    {
        InvalidReason.ConstructionThrew => "its factory threw. Check IsValid after Try.",
        InvalidReason.CopyThrew => "cloning its value threw. Check IsValid after Copy.",
        InvalidReason.MovedFrom => "its value was moved. Use the result of Move, or assign a new value.",
        _ => "it was never given a value. Assign one before using it.",
    };
}
