using Newtonsoft.Json;

namespace Venum.NewtonsoftJson;

/// <summary>The reader from which a tree was taken, and its path after that.</summary>
internal sealed record Origin(JsonReader Reader)
{
    private readonly string _path = Reader.Path;

    /// <summary>The value for which the tree stands.</summary>
    public Source? Stand { get; init; }

    public string Path => Stand?.Path ?? _path;
}
