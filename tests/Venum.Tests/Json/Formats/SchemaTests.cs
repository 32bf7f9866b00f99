using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using Json.Schema;
using Microsoft.Extensions.AI;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.Json.Formats;

public class SchemaTests
{
    private static readonly AIFunctionFactoryOptions ForModels = new()
    {
        JsonSchemaCreateOptions = new()
        {
            TransformSchemaNode = (node, schema) => VenumJsonSchema.Transform(node.TypeInfo, node.PropertyInfo, schema),
        },
    };

    [Theory]
    [InlineData(typeof(Light), """{"type":"string","enum":["Red","Amber","Green"]}""")]
    [InlineData(typeof(Light.Red), """{"type":"string","enum":["Red"]}""")]
    [InlineData(typeof(VenumSet<Reply>), """{"type":"array","uniqueItems":true,"items":{"type":"integer","enum":[200,410]}}""")]
    [InlineData(typeof(Optional<int>), """{"anyOf":[{"type":"null"},{"type":"integer"}]}""")]
    [InlineData(typeof(Keyed.Empty), """{"type":"string","enum":["Empty"]}""")]
    [InlineData(
        typeof(Keyed.Circle),
        """{"type":"object","properties":{"Circle":{"type":"number"}},"required":["Circle"],"additionalProperties":false}""")]
    [InlineData(typeof(int[]), """{"type":["array","null"],"items":{"type":"integer"}}""")]
    public void A_type_has_its_schema(Type type, string expected) => Export(type).ToJsonString().ShouldBe(expected);

    [Theory]
    [InlineData("\"in_transit\"", "\"lost\"")]
    [InlineData("\"Red\",\"Green\"", "\"Red\",\"Red\"")]
    [InlineData("\"Yes\":", "\"Maybe\":")]
    [InlineData("\"$type\":\"End\"", "\"$type\":\"Link\"")]
    [InlineData("\"kind\":\"Cat\",", "")]
    [InlineData("\"$type\":0", "\"$type\":1")]
    public void Every_default_format_is_accepted_and_no_other(string good, string bad) =>
        AcceptsOnly(Export(typeof(Everything)), JsonSerializer.Serialize(Everything.Golden), good, bad);

    [Theory]
    [InlineData("[\"Red\"]", "[null]")]
    [InlineData("\"Inner\":\"Empty\"", "\"Inner\":\"Circle\"")]
    [InlineData("\"op\":1", "\"op\":-2")]
    [InlineData("\"Id\":7", "\"Id\":true")]
    [InlineData("[3,4]", "[3,4,5]")]
    [InlineData("\"Friday\"", "5")]
    [InlineData("\"Unit\":null", "\"Unit\":5")]
    [InlineData("\"Next\":null", "\"Next\":{}")]
    public void So_it_is_inside_other_types(string good, string bad)
    {
        var label = Keyed.Label("a", Keyed.Label("b", Keyed.Empty()));
        Beside[] figures = [Beside.Box(3, 4), Beside.Day(DayOfWeek.Friday)];
        var value = new Page([Light.Red.Instance], new() { ["a/~b"] = [label, null] }, new("a"), 7, figures, null);
        AcceptsOnly(Export(typeof(Optional<Page>)), JsonSerializer.Serialize(value with { Next = value }), good, bad);
        AcceptsOnly(Export(typeof(Page)), JsonSerializer.Serialize(value with { Next = value }), good, bad);
    }

    [Fact]
    public void A_function_for_a_model_lists_a_venums_names()
    {
        var schema = AIFunctionFactory.Create((Light light) => light.Name, ForModels).JsonSchema;
        JsonSerializer.Serialize(schema.GetProperty("properties"))
            .ShouldBe("""{"light":{"type":"string","enum":["Red","Amber","Green"]}}""");
    }

    [Fact]
    public void And_the_cases_of_a_recursive_union()
    {
        var schema = AIFunctionFactory.Create((Chain<int> first, Chain<int> second) => first == second, ForModels).JsonSchema;
        const string Arguments = """
            {"first":{"$type":"End"},"second":{"$type":"Link","head":1,"tail":{"$type":"Link","head":2,"tail":{"$type":"End"}}}}
            """;
        AcceptsOnly(JsonNode.Parse(schema.GetRawText()), Arguments, "\"head\":2", "\"head\":true");
    }

    private static JsonNode Export(Type type) =>
        JsonSerializerOptions.Default.GetJsonSchemaAsNode(type, new() { TransformSchemaNode = VenumJsonSchema.Transform });

    private static void AcceptsOnly(JsonNode exported, string json, string good, string bad)
    {
        var schema = JsonSchema.FromText(exported.ToJsonString());
        schema.Evaluate(JsonNode.Parse(json)).IsValid.ShouldBeTrue($"{json}\n{exported.ToJsonString()}");
        schema.Evaluate(JsonNode.Parse(json.Replace(good, bad))).IsValid.ShouldBeFalse($"{json}\n{exported.ToJsonString()}");
    }

    private sealed record Page(
        List<Light> Lights,
        Dictionary<string, Keyed?[]> Labels,
        Numbered.Ping Ping,
        [property: JsonConverter(typeof(UntaggedVariantJsonConverter))] Variant<string, int>? Id,
        Beside[] Figures,
        Page? Next,
        Unit? Unit = null);
}
