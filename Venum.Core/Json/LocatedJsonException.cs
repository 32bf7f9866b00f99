using System.Text.Json;

namespace Venum.Json;

/// <summary>A reading error whose message gives the path from the document's root.</summary>
/// <remarks>
/// A converter cannot learn where it stands in the document. The serializer fills in <see cref="JsonException.Path"/>
/// up to the converter while the exception passes, so the message joins that and the path below it when it is read.
/// </remarks>
internal sealed class LocatedJsonException(Exception cause, string innerPath, bool isRoot, long? line = null, long? column = null)
    : JsonException(Reason(cause), isRoot ? "$" + innerPath : null, line, column, cause)
{
    private const int LongestReason = 1500;

    public override string Message =>
        $"{base.Message} Path: {(isRoot ? Path : (Path ?? "$") + innerPath)}" +
        (LineNumber is null ? "." : $" | LineNumber: {LineNumber} | BytePositionInLine: {BytePositionInLine}.");

    private static string Reason(Exception cause)
    {
        // The serializer's own messages end in a position within a nested read, and may quote a name of any length.
        var reason = cause.Message;
        if (cause is JsonException { LineNumber: not null } && reason.LastIndexOf(" Path: ", StringComparison.Ordinal) is var end and >= 0)
        {
            reason = reason[..end];
        }

        return reason.Length <= LongestReason ? reason : $"{reason[..200]}...{reason[^200..]}";
    }
}
