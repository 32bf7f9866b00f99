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
    private const int LongestPart = 1500;

    public string FullPath => isRoot ? Path! : (Path ?? "$") + innerPath;

    public override string Message =>
        $"{base.Message} Path: {Shorten(FullPath)}{(LineNumber is null ? "" : $" | LineNumber: {LineNumber} | BytePositionInLine: {BytePositionInLine}")}.";

    /// <summary>Whether an exception is the input's fault, as opposed to that of the program's set-up.</summary>
    public static bool IsBadInput(Exception error) =>
        error is JsonException or FormatException or OverflowException or ArgumentException || error.Source == "System.Text.Json.Rethrowable";

    private static string Shorten(string text) => text.Length <= LongestPart ? text : $"{text[..120]}...{text[^120..]}";

    private static string Reason(Exception cause)
    {
        // The serializer's own messages end in a position within a nested read, and may quote a name of any length.
        var reason = cause.Message;
        if (cause is JsonException { LineNumber: not null } && reason.LastIndexOf(" Path: ", StringComparison.Ordinal) is var end and >= 0)
        {
            reason = reason[..end];
        }

        return Shorten(reason);
    }
}
