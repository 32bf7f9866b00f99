using System.Text;
using System.Text.Json;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Json.Schema;
using static Venum.Tests.Json.Formats.CombinationValues;

namespace Venum.Tests.Json.Formats;

/// <summary>Seeded values in every combination of options.</summary>
public class CombinationTests
{
    private static readonly JsonSerializerOptions[] AllOptions =
    [
        JsonSerializerOptions.Default,
        new(JsonSerializerOptions.Web) { WriteIndented = true, DefaultBufferSize = 1, Converters = { new VenumJsonConverter() } },
        new(JsonSerializerOptions.Strict)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            RespectRequiredConstructorParameters = false,
        },
    ];

    public static TheoryData<string> Names => CombinationValues.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Every_value_comes_back(string name)
    {
        foreach (var (value, options) in Values(name).SelectMany(_ => AllOptions, (value, options) => (value, options)))
        {
            var json = JsonSerializer.Serialize(value, UnionOf(name), options);
            JsonSerializer.Serialize(value, options).ShouldBe(json);
            JsonSerializer.Deserialize(json, value.GetType(), options).ShouldBe(value, json);
            using var stream = new TricklingStream(Encoding.UTF8.GetBytes(json));
            (await JsonSerializer.DeserializeAsync(stream, UnionOf(name), options)).ShouldBe(value, json);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_schema_accepts_all_that_is_written(string name)
    {
        foreach (var options in AllOptions)
        {
            var schema = SchemaOf(name, options);
            var written = Values(name).Select(value => JsonSerializer.SerializeToNode(value, options));
            written.ShouldAllBe(json => schema.Evaluate(json, null).IsValid);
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
                var isTagged = !name.StartsWith("None", StringComparison.Ordinal);
                (schema.Evaluate(json).IsValid && isTagged).ShouldBeFalse($"{json} {error.Message}");
                refused++;
            }
        }

        refused.ShouldBeGreaterThan(0);
    }

    private static JsonSchema SchemaOf(string name, JsonSerializerOptions options)
    {
        var resolved = new JsonSerializerOptions(options) { TypeInfoResolver = new DefaultJsonTypeInfoResolver() };
        var exported = resolved.GetJsonSchemaAsNode(UnionOf(name), new() { TransformSchemaNode = VenumJsonSchema.Transform });
        return JsonSchema.FromText(exported.ToJsonString());
    }
}
