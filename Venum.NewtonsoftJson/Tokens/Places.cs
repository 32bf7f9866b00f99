using Newtonsoft.Json;

namespace Venum.NewtonsoftJson;

/// <summary>Ends a message with its place as the serializer does, and keeps it short whatever the input is.</summary>
internal static class Places
{
    private const int LongestPart = 1500;
    private const int KeptAtEachEnd = 120;

    public static JsonSerializationException Error(string message, string path, Line? line, Exception? cause) =>
        new(Append(message, path, line), path, line?.Number ?? 0, line?.Position ?? 0, cause);

    public static string Append(string message, string path, Line? line) => line is null
        ? $"{Shorten(message)} Path '{Shorten(path)}'."
        : FormattableString.Invariant($"{Shorten(message)} Path '{Shorten(path)}', line {line.Number}, position {line.Position}.");

    /// <summary>The serializer's own messages quote names and values of any length.</summary>
    public static Exception Shortened(Exception error) => error switch
    {
        { Message.Length: <= 3 * LongestPart } => error,
        JsonReaderException read => new JsonReaderException(Shorten(error.Message), read.Path!, read.LineNumber, read.LinePosition, null),
        JsonSerializationException other =>
            new JsonSerializationException(Shorten(error.Message), other.Path!, other.LineNumber, other.LinePosition, null),
        _ => error,
    };

    private static string Shorten(string text) => text.Length <= LongestPart ? text : $"{text[..KeptAtEachEnd]}...{text[^KeptAtEachEnd..]}";
}
