using System.Collections;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using Venum.Shapes;

namespace Venum.Tests.Json.Formats;

/// <summary>The union of each combination, and seeded values of it.</summary>
internal static class CombinationValues
{
    private static readonly Dictionary<string, Combination> ByName = Combination.All.ToDictionary(combination => combination.Name);

    private static readonly Lazy<Assembly> Unions = new(() =>
    {
        var unions = string.Concat(ByName.Values.Select(combination => combination.Source));
        return UserCode.Compile(Combination.Shared + unions).ShouldBeClean().Load();
    });

    public static TheoryData<string> Names => [.. ByName.Keys];

    public static Type UnionOf(string name) => Unions.Value.GetType($"{name}`1").MakeGenericType(typeof(string));

    public static IEnumerable<object> Values(string name) =>
        Gen.Int.Values(20).Select(seed => Make(UnionOf(name), ByName[name], new Random(seed), depth: 3));

    private static object Make(Type type, Combination combination, Random random, int depth)
    {
        object Inner(Type inner) => Make(inner, combination, random, depth - 1);
        switch (TypeShape.Of(type))
        {
            case VenumShape venum:
                return venum.GetConstant(random.Next(venum.Cases.Count));
            case UnionShape union when type.IsAbstract:
                var cases = union.Cases.Where(member => depth > 0 || member.Type.Name is not ("Nest" or "Group")).ToList();
                var chosen = cases[random.Next(cases.Count)];
                return chosen.KeepsUnknown
                    ? JsonSerializer.Deserialize(combination.Unknown, type)
                    : Make(chosen.Type, combination, random, depth);
            case UnionShape:
                var constructor = type.GetConstructors().Single();
                return constructor.Invoke([.. constructor.GetParameters().Select(parameter =>
                    parameter.Name == "Inner" && random.Next(3) == 0 ? null : Inner(parameter.ParameterType))]);
        }

        if (!type.IsGenericType)
        {
            return type == typeof(string) ? new string("aé\"<"[random.Next(4)], random.Next(40)) : random.NextDouble();
        }

        var list = (IList)Activator.CreateInstance(type);
        Enumerable.Range(0, random.Next(3)).ToList().ForEach(_ => list.Add(Inner(type.GenericTypeArguments[0])));
        return list;
    }

    /// <summary>Replaces or removes one part.</summary>
    public static JsonNode Damage(JsonNode json, Random random)
    {
        static IEnumerable<JsonNode> Parts(JsonNode node) => node switch
        {
            JsonObject properties => properties.SelectMany(property => Parts(property.Value)).Prepend(node),
            JsonArray items => items.SelectMany(Parts).Prepend(node),
            _ => node is null ? [] : [node],
        };

        var parts = Parts(json).ToList();
        var part = parts[random.Next(parts.Count)];
        var other = JsonNode.Parse(random.GetItems(["true", "7", "\"x\"", "[]", "{}", "[1,2,3,4]"], 1)[0]);
        if (part.Parent is JsonObject owner && random.Next(3) == 0)
        {
            owner.Remove(part.GetPropertyName());
        }
        else if (part.Parent is not null)
        {
            part.ReplaceWith(other);
        }

        return part == json ? other : json;
    }
}
