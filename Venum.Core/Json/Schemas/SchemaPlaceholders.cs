#if NET9_0_OR_GREATER
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Venum.Json.Schemas;

/// <summary>The placeholders of one level. They are filled last, since nothing may refer to the parts that are thrown away.</summary>
internal sealed class SchemaPlaceholders
{
    private readonly OrderedDictionary<JsonNode, SchemaPlaceholder> _placeholders = [];

    public JsonObject For(Type type, bool canBeNull = false, JsonPropertyInfo? converted = null)
    {
        var node = new JsonObject();
        var underlying = Nullable.GetUnderlyingType(type);
        _placeholders[node] = new SchemaPlaceholder(underlying ?? type, canBeNull || underlying is not null, converted);
        return node;
    }

    public bool Contains(JsonNode node) => _placeholders.ContainsKey(node);

    public void ForbidNull(JsonNode node)
    {
        if (_placeholders.TryGetValue(node, out var placeholder))
        {
            _placeholders[node] = placeholder with { CanBeNull = false };
        }

        Schema.WithoutNull(node);
    }

    public JsonNode Fill(JsonNode root, Func<SchemaPlaceholder, JsonNode> schemaOf)
    {
        foreach (var (node, placeholder) in _placeholders.Where(entry => entry.Key.Root == root).ToList())
        {
            var filled = Schema.Replace(node, placeholder.CanBeNull ? Schema.OrNull(schemaOf(placeholder)) : schemaOf(placeholder));
            root = node == root ? filled : root;
        }

        return root;
    }
}
#endif
