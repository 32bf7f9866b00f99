using System.Collections;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a set as an array, a map as an object, and an optional as its value or null.</summary>
internal static class Containers
{
    private const string NullKeyName = "";

    public static object Read(SetShape set, Source source)
    {
        var venum = set.Element;
        if (source.Token is not JArray)
        {
            throw source.Error(ValueMessages.NotASet(set, source.Kind));
        }

        object ReadItem(Source item) => item.Read(venum.Type) ?? throw item.Error(ValueMessages.NullInSet(set));
        return set.Create(source.Items.Select(ReadItem));
    }

    public static object Read(MapShape map, Source source, object? existing)
    {
        if (source.Token is not JObject properties)
        {
            throw source.Error(ValueMessages.NotAMap(map, source.Kind));
        }

        HashSet<object?> keys = [];
        List<KeyValuePair<object?, object?>> entries = [];
        foreach (var property in properties.Properties())
        {
            var value = source.At(property.Value);
            var key = map.HasNullKey && property.Name == NullKeyName ? null : Constants.Find(map.Key, property.Name, value);
            if (!keys.Add(key))
            {
                throw value.Error(ValueMessages.SecondKey(NameOf(map, key)));
            }

            entries.Add(new(key, value.Read(map.ValueType)));
        }

        // The serializer drops a new map where the property has no setter.
        return existing is IDictionary mutable ? Refill(mutable, entries) : map.Create(entries);
    }

    public static object Read(OptionalShape optional, Source source)
    {
        RefuseNesting(optional);
        return optional.Create(source.Token.Type == JTokenType.Null ? null : source.Read(optional.ValueType));
    }

    public static void Write(SetShape set, object value, Target target)
    {
        target.Writer.WriteStartArray();
        foreach (var item in set.GetItems(value))
        {
            target.Write(item, set.Element.Type);
        }

        target.Writer.WriteEndArray();
    }

    public static void Write(MapShape map, object value, Target target)
    {
        target.Writer.WriteStartObject();
        foreach (var entry in map.GetEntries(value))
        {
            target.Writer.WritePropertyName(NameOf(map, entry.Key));
            target.Write(entry.Value, map.ValueType);
        }

        target.Writer.WriteEndObject();
    }

    public static void Write(OptionalShape optional, object value, Target target)
    {
        RefuseNesting(optional);
        target.Write(optional.GetValue(value), optional.ValueType);
    }

    private static string NameOf(MapShape map, object? key) => key is null ? NullKeyName : map.Key.TagOf(map.Key.CaseOf(key));

    private static IDictionary Refill(IDictionary map, List<KeyValuePair<object?, object?>> entries)
    {
        map.Clear();
        entries.ForEach(entry => map.Add(entry.Key!, entry.Value));
        return map;
    }

    private static void RefuseNesting(OptionalShape optional)
    {
        if (TypeShape.Of(optional.ValueType) is OptionalShape)
        {
            throw new JsonSerializationException(ValueMessages.NestedOptional(optional));
        }
    }
}
