using System.Text.Json;

namespace Venum.Json.Errors;

/// <summary>A reading error whose message gives the path from the document's root.</summary>
/// <remarks>
/// A converter cannot learn where it stands in the document. So each one that the error passes puts its own step in front, and the
/// serializer fills in <see cref="JsonException.Path"/> up to the outermost. Each catches and throws anew after its catch block:
/// throwing inside one would keep the stack of every deeper level.
/// </remarks>
internal sealed class LocatedJsonException : JsonException
{
    private const int LongestPart = 1500;
    private const string FromReader = "System.Text.Json.Rethrowable";

    private readonly string _pathBelow;
    private readonly JsonPosition? _position;

    // Whether the place of a syntax error has been found, so that no level around it searches again.
    private bool _isOfSyntax;

    private LocatedJsonException(Exception error, string pathBelow, JsonPosition? position, bool isRoot = false)
        : base(Reason(Cause(error)), isRoot ? "$" + pathBelow : null, position?.Line, position?.Column, Cause(error))
    {
        (_pathBelow, _position) = (isRoot ? "" : pathBelow, position);
        _isOfSyntax = error is LocatedJsonException { _isOfSyntax: true };
    }

    public override string Message
    {
        get
        {
            var place = (_position ?? JsonPosition.Of(this)) is var (line, column)
                ? $" | LineNumber: {line} | BytePositionInLine: {column}"
                : "";
            return $"{base.Message} Path: {Shorten("$" + PathOf(this))}{place}.";
        }
    }

    /// <summary>Whether an exception is the input's fault, as opposed to that of the program's set-up.</summary>
    public static bool IsBadInput(Exception error) =>
        error is JsonException or FormatException or OverflowException or ArgumentException || error.Source == FromReader;

    /// <summary>The error of a value, as an error of what holds it.</summary>
    public static LocatedJsonException At(Exception error, string step = "") => new(error, step + PathOf(error), PositionOf(error));

    /// <summary>The error of the whole document, for which the path is complete.</summary>
    public static LocatedJsonException AtRoot(Exception error, JsonReaderState state) =>
        new(error, PathOf(error), PositionOf(error) ?? JsonPosition.After(state), isRoot: true);

    /// <summary>The serializer's error for a value, in which it has counted lines from that value's first token.</summary>
    public static LocatedJsonException Inside(JsonException error, JsonPosition afterFirstToken, bool isComposite)
    {
        // A syntax error comes from the scan that precedes the reading, which counts from the start of the document.
        var position = PositionOf(error) is not { } inner || !isComposite ? afterFirstToken
            : error is not LocatedJsonException && IsFromReader(error.InnerException) ? inner
            : afterFirstToken.Plus(inner);
        return new(error, PathOf(error), position);
    }

    /// <summary>The same error with the path that a syntax error has, from the start of the value that could not be read.</summary>
    public static Exception WithPathOfSyntaxError(Exception error, Utf8JsonReader start)
    {
        var cause = Cause(error);
        var isSyntaxError = IsFromReader(cause) || IsFromReader(cause.InnerException);
        return isSyntaxError && error is not LocatedJsonException { _isOfSyntax: true } && SyntaxErrors.PathOfFirst(start) is { } path
            ? new LocatedJsonException(error, path, PositionOf(error)) { _isOfSyntax = true }
            : error;
    }

    /// <summary>The serializer's error for a copy of a value, whose lines are not the document's.</summary>
    public static LocatedJsonException InCopy(JsonException error) => new(error, PathOf(error), position: null);

    private static bool IsFromReader(Exception? error) => error?.GetType().Name == "JsonReaderException";

    private static Exception Cause(Exception error) => error is LocatedJsonException ? error.InnerException! : error;

    private static string PathOf(Exception error) =>
        ((error as JsonException)?.Path is ['$', .. var steps] ? steps : "") + (error as LocatedJsonException)?._pathBelow;

    private static JsonPosition? PositionOf(Exception error) =>
        (error as LocatedJsonException)?._position ?? (error is JsonException located ? JsonPosition.Of(located) : null);

    private static string Shorten(string text) => text.Length <= LongestPart ? text : $"{text[..120]}...{text[^120..]}";

    private static string Reason(Exception cause)
    {
        // The serializer's own messages end in a position within a nested read, and may quote a name of any length.
        var reason = cause.Message;
        var place = IsFromReader(cause) ? " LineNumber: " : " Path: ";
        if (cause is JsonException { LineNumber: not null } && reason.LastIndexOf(place, StringComparison.Ordinal) is var end and >= 0)
        {
            reason = reason[..end];
        }

        return Shorten(cause.InnerException is { Source: FromReader } detail ? $"{reason} {detail.Message}" : reason);
    }
}
