#if NET9_0_OR_GREATER
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Venum.Json;

/// <summary>A place in a schema for that of another type.</summary>
/// <param name="Type">The type.</param>
/// <param name="CanBeNull">Whether null may stand there too.</param>
/// <param name="Converted">The property, if it has a converter of its own.</param>
internal sealed record Gap(Type Type, bool CanBeNull, JsonPropertyInfo? Converted);

/// <summary>The gaps of one level. They are filled last, since parts of it are thrown away, and nothing may refer to those.</summary>
internal sealed class Gaps
{
    private readonly OrderedDictionary<JsonNode, Gap> _gaps = [];

    public JsonObject For(Type type, bool canBeNull = false, JsonPropertyInfo? converted = null)
    {
        var node = new JsonObject();
        var underlying = Nullable.GetUnderlyingType(type);
        _gaps[node] = new Gap(underlying ?? type, canBeNull || underlying is not null, converted);
        return node;
    }

    public bool Contains(JsonNode node) => _gaps.ContainsKey(node);

    public void ForbidNull(JsonNode node)
    {
        if (_gaps.TryGetValue(node, out var gap))
        {
            _gaps[node] = gap with { CanBeNull = false };
        }

        Schema.WithoutNull(node);
    }

    public JsonNode Fill(JsonNode root, Func<Gap, JsonNode> schemaOf)
    {
        foreach (var (node, gap) in _gaps.Where(entry => entry.Key.Root == root).ToList())
        {
            var filled = Schema.Replace(node, gap.CanBeNull ? Schema.OrNull(schemaOf(gap)) : schemaOf(gap));
            root = node == root ? filled : root;
        }

        return root;
    }
}
#endif
