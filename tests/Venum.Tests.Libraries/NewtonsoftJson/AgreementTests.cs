using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Venum.Tests.Adapters;
using Venum.Tests.Json.Formats;
using Venum.Unions;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Venum.Tests.NewtonsoftJson;

/// <summary>Holds the adapter to System.Text.Json where Newtonsoft.Json has ways of its own.</summary>
public partial class AgreementTests
{
    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().AddVenum();
    private static readonly JsonSerializerOptions SkipsComments = new() { ReadCommentHandling = JsonCommentHandling.Skip };

    public static TheoryData<string> Values => [.. Suite.Values.Keys];

    public static TheoryData<string> Combinations => CombinationValues.Names;

    public static TheoryData<object> Extremes =>
    [
        sbyte.MinValue, sbyte.MaxValue, byte.MaxValue, short.MinValue, short.MaxValue, ushort.MaxValue, int.MinValue, int.MaxValue,
        uint.MaxValue, long.MinValue, long.MaxValue, 1UL << 63, ulong.MaxValue,
        float.MinValue, float.MaxValue, float.Epsilon, double.MinValue, double.MaxValue, double.Epsilon,
        decimal.MinValue, decimal.MaxValue, 1e-28m,
    ];

    [Theory]
    [MemberData(nameof(Values))]
    public void A_comment_may_stand_before_any_value(string name)
    {
        var (value, type) = Suite.Values[name];
        ShouldReadWithComments(value, type);
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void So_it_may_in_every_format(string name) =>
        CombinationValues.Values(name).ToList().ForEach(value => ShouldReadWithComments(value, CombinationValues.UnionOf(name)));

    [Theory]
    [MemberData(nameof(Extremes), DisableDiscoveryEnumeration = true)]
    public void The_extremes_of_each_number_type_pass_between_the_serializers(object number) => ShouldPass((dynamic)number);

    [Theory]
    [InlineData("""{"kind":"Declared","$type":"System.Version","$id":"1","$ref":"2","$values":[3]}""")]
    [InlineData("""{"kind":"Declared","$type":null,"$id":null,"$ref":null,"$values":null}""")]
    [InlineData("""{"kind":"Extended","$type":"System.Version","$id":"1","$ref":"2","$values":[3],"$other":4}""")]
    public void Names_that_begin_with_a_dollar_are_data(string json)
    {
        JsonSerializer.Serialize(JsonSerializer.Deserialize<Dollars>(json)).ShouldBe(json);
        foreach (var metadata in Enum.GetValues<MetadataPropertyHandling>())
        {
            var settings = new JsonSerializerSettings { MetadataPropertyHandling = metadata, TypeNameHandling = TypeNameHandling.Objects };
            var written = JsonConvert.SerializeObject(JsonConvert.DeserializeObject<Dollars>(json, settings.AddVenum()), settings);
            JsonNode.DeepEquals(JsonNode.Parse(written), JsonNode.Parse(json)).ShouldBeTrue(written);
        }
    }

    [Theory]
    [InlineData("{\n\"$type\":\"Rectangle\",\n\"Width\":\"wide\",\n\"Height\":1\n}", 3)]
    [InlineData("{\n\"$type\":\"Oval\",\n\"Width\":1\n}", 2)]
    [InlineData("{\n\"$type\":\"Rectangle\",\n\n\"Width\":[],\n\"Height\":1\n}", 4)]
    public void A_bad_value_inside_a_case_has_its_line(string json, int line) =>
        Should.Throw<Newtonsoft.Json.JsonException>(() => JsonConvert.DeserializeObject<Shape>(json, Settings))
            .Message.ShouldContain($", line {line}, position");

    [Theory]
    [InlineData(typeof(Collections.VenumMap<Light, int>), """{"@":1}""")]
    [InlineData(typeof(Keyed), """{"Circle":"@"}""")]
    [InlineData(typeof(Shape), """{"$type":"Empty","@":1}""")]
    [InlineData(typeof(Shape), """{"$type":"Empty","@":1,"@":2}""")]
    [InlineData(typeof(Optional<Dictionary<string, int>>), """{"@":[]}""")]
    public void A_huge_key_or_value_gives_a_short_message(Type type, string template)
    {
        var strict = new JsonSerializerSettings { MissingMemberHandling = MissingMemberHandling.Error }.AddVenum();
        var json = template.Replace("@", new string('x', 2_000_000), StringComparison.Ordinal);
        Should.Throw<Newtonsoft.Json.JsonException>(() => JsonConvert.DeserializeObject(json, type, strict))
            .Message.Length.ShouldBeLessThan(1000);
    }

    [Fact]
    public void An_omitted_nullable_enum_gets_its_default_through_a_converter()
    {
        var settings = new JsonSerializerSettings { Converters = { new StringEnumConverter { AllowIntegerValues = false } } }.AddVenum();
        JsonConvert.DeserializeObject<Dollars>("""{"kind":"Weekly"}""", settings).ShouldBe(Dollars.Weekly(DayOfWeek.Monday));
    }

    [Fact]
    public void Where_the_declared_type_is_a_fallback_that_keeps_nothing_both_refuse_an_unknown_tag()
    {
        const string Json = """{"kind":"New"}""";
        Should.Throw<System.Text.Json.JsonException>(() => JsonSerializer.Deserialize<Dollars.Other>(Json));
        Should.Throw<JsonSerializationException>(() => JsonConvert.DeserializeObject<Dollars.Other>(Json, Settings));
    }

    private static void ShouldReadWithComments(object value, Type type)
    {
        var indented = JsonSerializer.SerializeToNode(value, type)?.ToJsonString(new() { WriteIndented = true }) ?? "null";
        var commented = LineOrValue().Replace(indented, "$0/* c */ ");
        var holder = typeof(Others.Box<>).MakeGenericType(type);
        foreach (var (json, declared) in new[] { (commented, type), ($$"""{"Value": {{commented}} }""", holder) })
        {
            var expected = JsonSerializer.Deserialize(json, declared, SkipsComments);
            var actual = JsonConvert.DeserializeObject(json, declared, Settings);
            JsonSerializer.Serialize(actual, declared).ShouldBe(JsonSerializer.Serialize(expected, declared), json);
        }
    }

    private static void ShouldPass<T>(T number)
    {
        object[] values = [Holder<T>.Named(number), Loose<T>.Bare(number), Loose<T>.Pair(number, number)];
        foreach (var value in values)
        {
            var union = value.GetType().BaseType;
            JsonSerializer.Deserialize(JsonConvert.SerializeObject(value, Settings), union).ShouldBe(value);
            JsonConvert.DeserializeObject(JsonSerializer.Serialize(value), union, Settings).ShouldBe(value);
        }
    }

    [GeneratedRegex(@"^ *(""[^""\n]*"": )?", RegexOptions.Multiline)]
    private static partial Regex LineOrValue();

    [DiscriminatedUnion]
    public partial record Holder<T>
    {
        partial record Named(T Value);
    }

    [DiscriminatedUnion(Tagging = Tagging.None, Fields = CaseFields.Unwrapped)]
    public partial record Loose<T>
    {
        partial record Bare(T Value);
        partial record Pair(T First, T Second);
    }

    [DiscriminatedUnion(TagName = "kind")]
    public partial record Dollars
    {
        partial record Weekly(DayOfWeek? Day = DayOfWeek.Monday);

        partial record Declared
        {
            [JsonProperty("$type"), System.Text.Json.Serialization.JsonPropertyName("$type")]
            public string? Type { get; init; }

            [JsonProperty("$id"), System.Text.Json.Serialization.JsonPropertyName("$id")]
            public string? Id { get; init; }

            [JsonProperty("$ref"), System.Text.Json.Serialization.JsonPropertyName("$ref")]
            public string? Reference { get; init; }

            [JsonProperty("$values"), System.Text.Json.Serialization.JsonPropertyName("$values")]
            public int[]? Values { get; init; }
        }

        partial record Extended
        {
            [JsonExtensionData, System.Text.Json.Serialization.JsonExtensionData]
            public Dictionary<string, object> Rest { get; set; } = [];
        }

        [VenumFallback]
        partial record Other;
    }
}
