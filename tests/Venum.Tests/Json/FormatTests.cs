using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.Json;

public partial class FormatTests
{
    private static readonly JsonSerializerOptions SmallBuffers = new() { DefaultBufferSize = 1 };

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        DictionaryKeyPolicy = JsonNamingPolicy.CamelCase,
        IgnoreReadOnlyProperties = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    };

    private static readonly JsonSerializerOptions Shouting = new() { Converters = { new UpperCaseConverter() } };
    private static readonly JsonSerializerOptions WithConverter = new() { Converters = { new VenumJsonConverter() } };

    private static readonly Message Flat = new Message.Flat(
        Text: "é\"",
        Flag: true,
        Small: -1,
        Big: long.MaxValue,
        Real: 0.1,
        Money: 0.10m,
        Time: new DateTime(2030, 1, 2, 3, 4, 5, DateTimeKind.Utc),
        Id: Guid.NewGuid(),
        Delivery: Delivery.Done.Instance);

    private static readonly Message Greeting = new Message.TextMessage("hi", DayOfWeek.Friday, "secret") { SenderId = 7 };

    // A golden file is never edited: every later release must read it.
    [Fact]
    public void Version_1_is_read_and_written()
    {
        var golden = File.ReadAllText(Repository.PathOf("tests/Venum.Tests/Json/Golden/version1.json"));
        JsonSerializer.Deserialize<Everything>(golden).ShouldEqual(Everything.Golden);
        JsonSerializer.Serialize(Everything.Golden).ShouldBe(JsonNode.Parse(golden).ToJsonString());
    }

    [Fact]
    public async Task Values_round_trip_with_tags_last_escaped_names_and_small_buffers()
    {
        static JsonNode Reversed(JsonNode node) => node switch
        {
            JsonObject members =>
                new JsonObject(members.Reverse().Select(member => KeyValuePair.Create(member.Key, Reversed(member.Value)))),
            JsonArray items => new JsonArray([.. items.Select(Reversed)]),
            _ => node?.DeepClone(),
        };

        foreach (var value in Everything.Any.Values(150))
        {
            var json = JsonSerializer.Serialize(value);
            JsonSerializer.Serialize(value, WithConverter).ShouldBe(json);
            JsonSerializer.Deserialize<Everything>(json, WithConverter).ShouldEqual(value);
            var awkward = Reversed(JsonNode.Parse(json)).ToJsonString()
                .Replace("Red", @"\u0052ed")
                .Replace("$type", @"\u0024type")
                .Replace("Circle", @"Circl\u0065");
            using var stream = new MemoryStream(Encoding.UTF8.GetBytes(awkward));
            (await JsonSerializer.DeserializeAsync<Everything>(stream, SmallBuffers)).ShouldEqual(value);
        }
    }

    [Fact]
    public void Distant_tags_of_nested_unions_are_found_at_any_offset()
    {
        var filler = $"\"x\":\"{new string('x', 200)}\"";
        var empty = $$"""{{{filler}},"$type":"Empty"}""";
        var circle = $$"""{{{filler}},"Radius":1,"$type":"Circle"}""";
        foreach (var padding in Enumerable.Range(0, 40).Select(length => new string(' ', length)))
        {
            var json = $$"""{"Other":{{empty}},"Later":{{padding}}{{circle}},"First":{{empty}},"$type":"Pair"}""";
            JsonSerializer.Deserialize<Message>(json).ShouldBe(new Message.Pair(Shape.Empty.Instance) { Later = new Shape.Circle(1) });
            Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Message>(json.Replace(",\"$type\":\"Circle\"", "")))
                .Message.ShouldContain("the tag is missing");
        }
    }

    [Fact]
    public void Simple_positional_values_read_alike_in_any_order()
    {
        var json = JsonSerializer.Serialize(Flat);
        var swapped = json.Replace("\"Flag\":true,\"Small\":-1", "\"Small\":-1,\"Flag\":true");
        JsonSerializer.Deserialize<Message>(json).ShouldBe(Flat);
        JsonSerializer.Deserialize<Message>(swapped).ShouldBe(Flat);
    }

    [Fact]
    public void Simple_positional_values_obey_converters() =>
        JsonSerializer.Deserialize<Message>(JsonSerializer.Serialize(Flat), Shouting).ShouldBe((Message.Flat)Flat with { Text = "É\"" });

    [Fact]
    public void A_bad_positional_value_has_its_path()
    {
        var json = JsonSerializer.Serialize(Flat);
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Message>(json.Replace(":-1,", ":1.5,"))).Path.ShouldBe("$.Small");
    }

    [Fact]
    public void A_value_carries_its_tag_whatever_its_static_type()
    {
        const string Expected = """{"$type":"Circle","Radius":2}""";
        var circle = new Shape.Circle(2);
        string[] written =
            [JsonSerializer.Serialize(circle), JsonSerializer.Serialize<Shape>(circle), JsonSerializer.Serialize<object>(circle)];
        written.ShouldAllBe(json => json == Expected);
        JsonSerializer.Deserialize<Shape.Circle>(Expected).ShouldBe(circle);
    }

    [Fact]
    public void A_constant_that_is_declared_as_object_is_its_name() =>
        JsonSerializer.Serialize<object>(Light.Red.Instance).ShouldBe("\"Red\"");

    [Fact]
    public void A_venum_reads_aliases_its_fallback_and_null() =>
        JsonSerializer.Deserialize<Delivery[]>("""[" TRANSIT", "lost", null]""")
            .ShouldBe([Delivery.InTransit.Instance, Delivery.Unknown.Instance, null]);

    [Fact]
    public void A_union_reads_aliases_and_null() =>
        JsonSerializer.Deserialize<Shape[]>("""[{"$type":"box","Width":1,"Height":2}, null]""").ShouldBe([new Shape.Rectangle(1, 2), null]);

    [Fact]
    public void An_unknown_case_is_the_fallback() =>
        JsonSerializer.Deserialize<Message[]>("""[{"a":[{}],"$type":"New"}]""").ShouldBe([Message.Other.Instance]);

    [Fact]
    public void A_nullable_struct_reads_null()
    {
        JsonSerializer.Deserialize<Cell?>("null").ShouldBeNull();
        JsonSerializer.Deserialize<VenumSet<Light>?>("null").ShouldBeNull();
    }

    [Fact]
    public void A_cases_properties_are_written_by_options_and_attributes() =>
        JsonSerializer.Serialize(Greeting, Strict).ShouldBe("""{"$type":"TextMessage","body":"hi","day":"Friday","senderId":7}""");

    [Fact]
    public void A_cases_properties_are_read_by_options_and_attributes()
    {
        const string Json = """{"SENDERID":"7","Body":"hi","$TYPE":"TextMessage","day":"Friday"}""";
        JsonSerializer.Deserialize<Message>(Json, Strict).ShouldBe((Message.TextMessage)Greeting with { Secret = null });
    }

    [Fact]
    public void Options_can_refuse_a_property_that_the_case_lacks()
    {
        var json = JsonSerializer.Serialize(Greeting, Strict).Replace("day", "night");
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Message>(json, Strict)).Message.ShouldContain("'night'");
    }

    [Fact]
    public void A_required_property_may_not_be_missing() =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Message>("""{"$type":"TextMessage"}""", Strict))
            .Message.ShouldContain("senderId");

    [Fact]
    public void Names_and_tags_do_not_obey_options() =>
        JsonSerializer.Serialize(new VenumMap<Light, Variant<int>> { [Light.Red.Instance] = 0 }, Strict)
            .ShouldBe("""{"Red":{"$type":0,"value":0}}""");

    [Fact]
    public void An_invalid_variant_or_result_is_not_written()
    {
        Should.Throw<InvalidVariantException>(() => JsonSerializer.Serialize(default(Variant<int>)));
        Should.Throw<InvalidVariantException>(() => JsonSerializer.Serialize(default(Result<int, int>)));
    }

    [Fact]
    public void A_nested_optional_is_not_written() =>
        Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize(Optional.Some(Optional.Some(1))));

    [Fact]
    public void Reading_and_writing_a_venum_allocate_nothing()
    {
        var converter = (JsonConverter<Delivery>)JsonSerializerOptions.Default.GetConverter(typeof(Delivery));
        var buffer = new ArrayBufferWriter<byte>(1024);
        using var writer = new Utf8JsonWriter(buffer);
        Allocations.Of(() =>
        {
            var reader = new Utf8JsonReader("\"\\u0074ransit\""u8);
            reader.Read();
            buffer.ResetWrittenCount();
            writer.Reset();
            var value = converter.Read(ref reader, typeof(Delivery), JsonSerializerOptions.Default);
            converter.Write(writer, value, JsonSerializerOptions.Default);
            writer.Flush();
        }).ShouldBe(0);
        Encoding.UTF8.GetString(buffer.WrittenSpan).ShouldBe("\"in_transit\"");
    }

    private sealed class UpperCaseConverter : JsonConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString().ToUpperInvariant();

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);
    }

    [DiscriminatedUnion]
    public partial record Message
    {
        partial record TextMessage(
            [property: JsonPropertyName("body")] string Text,
            [property: JsonConverter(typeof(JsonStringEnumConverter))] DayOfWeek Day,
            [property: JsonIgnore] string Secret)
        {
            public required int SenderId { get; init; }
        }

        partial record Flat(
            string Text, bool Flag, int Small, long Big, double Real, decimal Money, DateTime Time, Guid Id, Delivery Delivery);

        partial record Pair(Shape First)
        {
            public Shape Later { get; init; }
        }

        [VenumFallback]
        partial record Other;
    }
}
