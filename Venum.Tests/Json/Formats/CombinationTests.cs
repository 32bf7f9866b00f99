using System.Collections;
using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using CsCheck;
using Json.Schema;
using Venum.Shapes;

namespace Venum.Tests.Json.Formats;

/// <summary>Seeded values in every combination of options.</summary>
public class CombinationTests
{
    private static readonly Dictionary<string, Combination> ByName = Combination.All.ToDictionary(combination => combination.Name);

    private static readonly Lazy<Assembly> Unions = new(() =>
        UserCode.Compile(Combination.Shared + string.Concat(ByName.Values.Select(combination => combination.Source))).ShouldBeClean().Load());

    private static readonly JsonSerializerOptions[] AllOptions =
    [
        JsonSerializerOptions.Default,
        new(JsonSerializerOptions.Web) { WriteIndented = true, DefaultBufferSize = 1, Converters = { new VenumJsonConverter() } },
        new(JsonSerializerOptions.Strict) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull, RespectRequiredConstructorParameters = false },
    ];

    public static TheoryData<string> Names => [.. ByName.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Every_value_comes_back(string name)
    {
        foreach (var (value, options) in Values(name).SelectMany(_ => AllOptions, (value, options) => (value, options)))
        {
            var json = JsonSerializer.Serialize(value, UnionOf(name), options);
            JsonSerializer.Serialize(value, options).ShouldBe(json);
            JsonSerializer.Deserialize(json, value.GetType(), options).ShouldBe(value, json);
            (await JsonSerializer.DeserializeAsync(new TricklingStream(Encoding.UTF8.GetBytes(json)), UnionOf(name), options)).ShouldBe(value, json);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_schema_accepts_all_that_is_written(string name)
    {
        foreach (var options in AllOptions)
        {
            var schema = SchemaOf(name, options);
            Values(name).Select(value => JsonSerializer.SerializeToNode(value, options)).ShouldAllBe(json => schema.Evaluate(json, null).IsValid);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_damaged_document_is_a_value_or_a_JsonException_and_the_schema_accepts_only_the_former(string name)
    {
        var schema = SchemaOf(name, JsonSerializerOptions.Default);
        var random = new Random(14);
        var refused = 0;
        foreach (var value in Values(name).Concat(Values(name)))
        {
            var json = Damage(JsonSerializer.SerializeToNode(value), random);
            if (Record.Exception(() => json.Deserialize(UnionOf(name))) is { } error)
            {
                error.ShouldBeAssignableTo<JsonException>().Message.ShouldContain("Path: $");
                (schema.Evaluate(json).IsValid && !name.StartsWith("None", StringComparison.Ordinal)).ShouldBeFalse($"{json} {error.Message}");
                refused++;
            }
        }

        refused.ShouldBeGreaterThan(0);
    }

    private static Type UnionOf(string name) => Unions.Value.GetType($"{name}`1").MakeGenericType(typeof(string));

    private static JsonSchema SchemaOf(string name, JsonSerializerOptions options)
    {
        var resolved = new JsonSerializerOptions(options) { TypeInfoResolver = new DefaultJsonTypeInfoResolver() };
        return JsonSchema.FromText(resolved.GetJsonSchemaAsNode(UnionOf(name), new() { TransformSchemaNode = VenumJsonSchema.Transform }).ToJsonString());
    }

    private static IEnumerable<object> Values(string name) =>
        Gen.Int.Values(20).Select(seed => Make(UnionOf(name), ByName[name], new Random(seed), depth: 3));

    private static object Make(Type type, Combination combination, Random random, int depth)
    {
        object Inner(Type inner) => Make(inner, combination, random, depth - 1);
        switch (TypeShape.Of(type))
        {
            case VenumShape venum:
                return venum.GetConstant(random.Next(venum.Cases.Count));
            case UnionShape union when type.IsAbstract:
                var cases = union.Cases.Where(member => depth > 0 || member.Type.Name != "Nest").ToList();
                var chosen = cases[random.Next(cases.Count)];
                return chosen.KeepsUnknown ? JsonSerializer.Deserialize(combination.Unknown, type) : Make(chosen.Type, combination, random, depth);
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
    private static JsonNode Damage(JsonNode json, Random random)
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
