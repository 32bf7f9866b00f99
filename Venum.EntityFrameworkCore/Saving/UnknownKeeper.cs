using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>
/// Merges a stored value into the one that is to replace it: where that holds a fallback, what was read as the fallback stays.
/// </summary>
/// <remarks>Results are copies. This part follows EF Core's model.</remarks>
/// <param name="column">The column, for messages.</param>
internal sealed partial class UnknownKeeper(string column)
{
    private int _fallbacksMet;

    public bool HasMetFallback => _fallbacksMet > 0;

    /// <summary>A stored value that cannot be read is not the one that the entity had.</summary>
    public static bool ReadsAs(Func<bool> comparison)
    {
        try
        {
            return comparison();
        }
        catch (Exception error) when (error is InvalidOperationException or JsonException or ArgumentException or FormatException)
        {
            return false;
        }
    }

    public JsonNode? Merge(CoreTypeMapping mapping, JsonNode? stored, JsonNode? fresh)
    {
        if (fresh is null)
        {
            return null;
        }

        if (VenumStorage.Of(mapping) is { } storage && mapping.Converter is { } converter)
        {
            return MergeConstant(
                storage.Venum, stored, fresh, node => converter.ConvertFromProvider(node.Deserialize(converter.ProviderClrType)));
        }

        if (mapping.Converter is IJsonColumnConverter)
        {
            var content = stored?.GetValueKind() == JsonValueKind.String && (string?)stored is { Length: > 0 } text
                ? JsonNode.Parse(text)
                : null;
            var merged = Merge(mapping.ClrType, content, JsonNode.Parse((string)fresh!));
            return content is not null && JsonNode.DeepEquals(merged, content) ? stored!.DeepClone() : merged?.ToJsonString();
        }

        if (mapping.ValueMapping() is { } value)
        {
            return Merge(value, stored, fresh);
        }

        return mapping.ElementTypeMapping is { } items && fresh is JsonArray list
            ? MergeList(stored as JsonArray, list, (old, item) => Merge(items, old, item))
            : fresh.DeepClone();
    }

    /// <summary>Merges the part of a document at a path, whose steps are names and indexes: Lines, 2, Status.</summary>
    public JsonNode? MergeAt(ITypeBase document, object[] path, JsonNode? stored, JsonNode? fresh)
    {
        if (path is [int index, ..])
        {
            return MergeAt(document, path[1..], (stored as JsonArray)?.ElementAtOrDefault(index), fresh);
        }

        if (path is not [string name, .. var rest])
        {
            return MergeDocument(document, stored, fresh);
        }

        var inner = (stored as JsonObject)?[name];
        return Documents.Parts(document).FirstOrDefault(part => part.Name == name).Type is { } nested
            ? MergeAt(nested, rest, inner, fresh)
            : MergeProperty(document, name, inner, fresh);
    }

    private static JsonObject MergeObject(JsonObject? stored, JsonObject fresh, Func<string, Merger> mergerOf) =>
        new(fresh.Select(property => KeyValuePair.Create(property.Key, mergerOf(property.Key)(stored?[property.Key], property.Value))));

    private JsonNode? MergeDocument(ITypeBase document, JsonNode? stored, JsonNode? fresh) => fresh switch
    {
        JsonArray list => MergeList(stored as JsonArray, list, (old, item) => MergeDocument(document, old, item)),
        JsonObject properties =>
            MergeObject(stored as JsonObject, properties, name => (old, value) => MergeProperty(document, name, old, value)),
        _ => fresh?.DeepClone(),
    };

    private JsonNode? MergeProperty(ITypeBase document, string name, JsonNode? stored, JsonNode? fresh)
    {
        if (Documents.Parts(document).FirstOrDefault(part => part.Name == name).Type is { } nested)
        {
            return MergeDocument(nested, stored, fresh);
        }

        var property = document.GetProperties().FirstOrDefault(candidate => candidate.GetJsonPropertyName() == name);
        return property is null ? fresh?.DeepClone() : Merge(property.GetTypeMapping(), stored, fresh);
    }

    private JsonNode MergeConstant(VenumShape venum, JsonNode? stored, JsonNode fresh, Func<JsonNode, object?> read)
    {
        var constant = read(fresh);
        _fallbacksMet += constant is not null && venum.CaseOf(constant) == venum.Fallback ? 1 : 0;
        return (stored is not null && ReadsAs(() => Equals(read(stored), constant)) ? stored : fresh).DeepClone();
    }

    private JsonArray MergeList(JsonArray? stored, JsonArray fresh, Merger merge) =>
        new ListPairing(stored ?? [], fresh, merge, () => _fallbacksMet).Merge() ?? throw new InvalidOperationException(
            $"The column {Messages.Quote(column)} holds a name or a case that this program does not know, and it is not clear which item " +
            "of the changed list that belongs to. Nothing was saved. Save one change to the list at a time, or set it with ExecuteUpdate.");
}
