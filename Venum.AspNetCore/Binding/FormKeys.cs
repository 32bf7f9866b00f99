using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Serialization;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Follows a form's key, such as <c>Lines[0].Extras[1]</c>, through a model.</summary>
internal static class FormKeys
{
    private static readonly ConcurrentDictionary<Type, ILookup<string, Type>> s_properties = [];

    /// <summary>The type and the end of each step, from the position on and as far as the model goes.</summary>
    public static IEnumerable<(Type Type, int End)> Follow(Type model, string key, int position)
    {
        for (var type = model; type is not null; type = Step(type, key, ref position))
        {
            yield return (type = type.WithoutNullable(), position);
        }
    }

    private static Type? Step(Type owner, string key, ref int position)
    {
        if (position == key.Length || TypeShape.Of(owner) is not (null or MapShape or UnionShape))
        {
            return null;
        }

        var start = key[position] == '.' ? position + 1 : position;
        var isIndex = key[position] == '[';
        var end = isIndex ? key.IndexOf(']', start) + 1 : key.IndexOfAny(['.', '['], start);
        position = end > start ? end : key.Length;
        return isIndex ? TypeGraph.ItemType(owner) : s_properties.GetOrAdd(owner, ByName)[key[start..position]].FirstOrDefault();
    }

    private static ILookup<string, Type> ByName(Type owner) => TypeGraph.Properties(owner).ToLookup(
        property => property.GetCustomAttribute<DataMemberAttribute>()?.Name ?? property.Name,
        property => property.PropertyType,
        StringComparer.OrdinalIgnoreCase);
}
