using System.Runtime.ExceptionServices;

namespace Venum.NewtonsoftJson;

/// <summary>Lets an error about depth pass through many levels.</summary>
internal static class DepthErrors
{
    public const string TooDeep = "The value is nested too deeply for this thread's stack, or it contains itself.";

    /// <summary>Keeping the stack trace copies it at every level, which an error about depth cannot afford.</summary>
    public static Exception Rethrown(Exception failure)
    {
        if (!failure.Message.StartsWith(TooDeep, StringComparison.Ordinal))
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return failure;
    }
}
