using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Venum.Text;

namespace Venum.Json.Contracts;

/// <summary>Refuses a key of extension data that would be written as the only tag of its name, and so choose another case.</summary>
internal static class ExtensionKeys
{
    public static void Guard(JsonTypeInfo contract, string[] omittedTags)
    {
        if (omittedTags.Length > 0 && contract.Properties.FirstOrDefault(property => property.IsExtensionData)?.Get is { } extensionData)
        {
            contract.OnSerializing += value => RefuseTags(KeysOf(extensionData(value)), omittedTags, contract);
        }
    }

    public static void RefuseTags(IEnumerable<string> keys, string[] tags, JsonTypeInfo contract)
    {
        var comparer = contract.Options.PropertyNameCaseInsensitive ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        if (keys.Intersect(tags, comparer).FirstOrDefault() is { } tag)
        {
            throw new JsonException(
                $"The extension data of {TypeNames.Of(contract.Type)} has {Messages.Quote(tag)}, which is the name of a tag. Remove it.");
        }
    }

    private static IEnumerable<string> KeysOf(object? data) => data switch
    {
        IDictionary<string, object?> objects => objects.Keys,
        IDictionary<string, JsonElement> elements => elements.Keys,
        IDictionary<string, JsonNode?> nodes => nodes.Keys,
        _ => [],
    };
}
