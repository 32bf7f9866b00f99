using Newtonsoft.Json;

namespace Venum.NewtonsoftJson;

/// <summary>The reader from which a tree was taken, and the place at which it stood after that.</summary>
internal sealed record Origin(JsonReader Reader)
{
    private readonly string _path = Reader.Path;

    public int Line { get; } = (Reader as IJsonLineInfo)?.LineNumber ?? 0;

    public int Position { get; } = (Reader as IJsonLineInfo)?.LinePosition ?? 0;

    /// <summary>The value for which the tree stands.</summary>
    public Source? Stand { get; init; }

    public string Path => Stand?.Path ?? _path;
}
