using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Tokens;

namespace Venum;

/// <summary>A value of a union whose case this program does not know. A <see cref="VenumFallbackAttribute"/> case keeps it.</summary>
/// <remarks>Two are equal if their JSON means the same, whatever the order of its keys and the spelling of its numbers.</remarks>
[JsonConverter(typeof(VenumJsonConverter))]
public sealed class UnknownCase : IEquatable<UnknownCase>
{
    private readonly string _canonical;

    /// <summary>Keeps a copy of the JSON. Writing it fails unless the union would read it as this unknown case.</summary>
    /// <exception cref="ArgumentException">The element is undefined, or holds text that is not valid Unicode.</exception>
    public UnknownCase(string tag, JsonElement json)
    {
        ArgumentNullException.ThrowIfNull(tag);
        _canonical = CanonicalJson.Of(json);
        (Tag, Json) = (tag, json.Clone());
    }

    /// <summary>The tag, which for a number is its digits. It is empty where the union has no tags.</summary>
    public string Tag { get; }

    /// <summary>The whole value, with its tag.</summary>
    public JsonElement Json { get; }

    /// <summary>The union that has read this, and so is known to lack its case.</summary>
    internal Type? ReadAs { get; init; }

    /// <summary>Whether both have the same tag and JSON.</summary>
    public static bool operator ==(UnknownCase? left, UnknownCase? right) => Equals(left, right);

    /// <summary>Whether they differ.</summary>
    public static bool operator !=(UnknownCase? left, UnknownCase? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(UnknownCase? other) => other is not null && Tag == other.Tag && _canonical == other._canonical;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as UnknownCase);

    /// <inheritdoc/>
    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(_canonical);

    /// <summary>The JSON as it was read.</summary>
    public override string ToString() => Json.GetRawText();
}
