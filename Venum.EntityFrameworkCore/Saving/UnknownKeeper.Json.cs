using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Saving;

// The part that follows the serializer's contracts, inside Venum's JSON.
internal sealed partial class UnknownKeeper
{
    private static object? Read(JsonNode node, Type type) => node.Deserialize(type, ColumnJson.Options);

    private JsonNode? Merge(Type type, JsonNode? stored, JsonNode? fresh) => (type.Shape(), fresh) switch
    {
        (_, null) => null,
        (VenumShape venum, _) => MergeConstant(venum, stored, fresh, node => Read(node, venum.Type)),
        (OptionalShape optional, _) => Merge(optional.ValueType, stored, fresh),
        (SetShape set, JsonArray items) => MergeSet(set.Element, stored as JsonArray, items),
        (MapShape map, JsonObject entries) => MergeMap(map.Key, map.ValueType, stored as JsonObject, entries),
        (TaggedShape choice, _) => MergeChoice(choice, stored, fresh),
        (null, _) => MergePlain(ColumnJson.Options.GetTypeInfo(type.WithoutNullable()), stored, fresh),
        _ => fresh.DeepClone(),
    };

    private JsonNode MergePlain(JsonTypeInfo contract, JsonNode? stored, JsonNode fresh) => (contract.Kind, fresh) switch
    {
        (JsonTypeInfoKind.Enumerable, JsonArray items) =>
            MergeList(stored as JsonArray, items, (old, item) => Merge(contract.ElementType!, old, item)),
        (JsonTypeInfoKind.Dictionary, JsonObject entries) =>
            MergeMap(contract.KeyType!.AsVenum(), contract.ElementType!, stored as JsonObject, entries),
        (JsonTypeInfoKind.Object, JsonObject properties) =>
            MergeProperties(DerivedContract(contract, properties), stored as JsonObject, properties),
#if NET11_0_OR_GREATER
        (JsonTypeInfoKind.Union, _) when contract.UnionDeconstructor!(fresh.Deserialize(contract)!).CaseType is { } held =>
            Merge(held, stored, fresh)!,
#endif
        _ => fresh.DeepClone(),
    };

    private static JsonTypeInfo DerivedContract(JsonTypeInfo contract, JsonObject value)
    {
        var discriminator = contract.PolymorphismOptions is { } options ? value[options.TypeDiscriminatorPropertyName]?.ToString() : null;
        var derived = contract.PolymorphismOptions?.DerivedTypes
            .FirstOrDefault(type => type.TypeDiscriminator?.ToString() == discriminator)
            .DerivedType;
        return derived is null ? contract : ColumnJson.Options.GetTypeInfo(derived);
    }

    private JsonObject MergeProperties(JsonTypeInfo contract, JsonObject? stored, JsonObject fresh) => MergeObject(stored, fresh, name =>
        (old, value) => MergeValue(contract.Properties.FirstOrDefault(candidate => candidate.Name == name), old, value));

    private JsonNode? MergeValue(JsonPropertyInfo? property, JsonNode? stored, JsonNode? fresh) =>
        property is { CustomConverter: null } ? Merge(property.PropertyType, stored, fresh) : fresh?.DeepClone();

    // Many stored names may be the one fallback.
    private JsonArray MergeSet(VenumShape venum, JsonArray? stored, JsonArray fresh) => new([.. fresh.SelectMany(item =>
    {
        var spellings = (stored ?? []).Where(old => JsonNode.DeepEquals(Merge(venum.Type, old, item), old)).Select(old => old?.DeepClone());
        return spellings.DefaultIfEmpty(Merge(venum.Type, null, item));
    })]);

    private JsonObject MergeMap(VenumShape? keys, Type valueType, JsonObject? stored, JsonObject fresh)
    {
        var merged = new JsonObject();
        foreach (var (key, value) in fresh)
        {
            var constant = key.Length == 0 ? null : keys?.Find(key);
            _fallbacksMet += constant is not null && constant == keys!.Fallback ? 1 : 0;
            bool IsSpelling(string old) => constant is not null && old.Length > 0 && keys!.Find(old) == constant;
            var kept = stored?.ContainsKey(key) == false ? stored.Select(entry => entry.Key).FirstOrDefault(IsSpelling, key) : key;
            merged[kept] = Merge(valueType, stored?[kept], value);
        }

        return merged;
    }
}
