using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Tokens;

namespace Venum;

/// <summary>A value of a union whose case this program does not know. A <see cref="VenumFallbackAttribute"/> case keeps it.</summary>
/// <remarks>Two are equal if their JSON means the same, whatever the order of its keys and the spelling of its numbers.</remarks>
[JsonConverter(typeof(VenumJsonConverter))]
public sealed class UnknownCase : IEquatable<UnknownCase>
{
    // Both are made on first use. Most unknown cases are only passed on, and one inside another has a copy of that part of the text.
    private StrongBox<JsonElement>? _json;
    private string? _canonical;

    /// <summary>Keeps a copy of the JSON. Writing it fails unless the union would read it as this unknown case.</summary>
    /// <exception cref="ArgumentException">The element is undefined, or holds text that is not valid Unicode.</exception>
    public UnknownCase(string tag, JsonElement json)
    {
        ArgumentNullException.ThrowIfNull(tag);
        try
        {
            (Tag, Utf8Json) = (tag, RawJson.Of(json));
            RawJson.CheckText(Utf8Json);
        }
        catch (InvalidOperationException error)
        {
            throw new ArgumentException($"The JSON of an unknown case cannot be kept. {error.Message}", error);
        }
    }

    internal UnknownCase(string tag, byte[] utf8Json) => (Tag, Utf8Json) = (tag, utf8Json);

    /// <summary>The tag, which for a number is its digits. It is empty where the union has no tags.</summary>
    public string Tag { get; }

    /// <summary>The whole value, with its tag.</summary>
    public JsonElement Json => (_json ??= new(RawJson.Parse(Utf8Json))).Value;

    internal byte[] Utf8Json { get; }

    /// <summary>The union that has read this, and so is known to lack its case.</summary>
    internal Type? ReadAs { get; init; }

    private string Canonical => _canonical ??= CanonicalJson.Of(Json);

    /// <summary>Whether both have the same tag and JSON.</summary>
    public static bool operator ==(UnknownCase? left, UnknownCase? right) => Equals(left, right);

    /// <summary>Whether they differ.</summary>
    public static bool operator !=(UnknownCase? left, UnknownCase? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(UnknownCase? other) =>
        other is not null && Tag == other.Tag && (Utf8Json.AsSpan().SequenceEqual(other.Utf8Json) || Canonical == other.Canonical);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as UnknownCase);

    /// <inheritdoc/>
    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(Canonical);

    /// <summary>The JSON as it was read.</summary>
    public override string ToString() => Encoding.UTF8.GetString(Utf8Json);
}
