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

    private static readonly JsonSerializerOptions Untagged = new() { Converters = { new UntaggedVariantJsonConverter() } };
    private static readonly JsonSerializerOptions Shouting = new() { Converters = { new UpperCaseConverter() } };
    private static readonly JsonSerializerOptions WithConverter = new() { Converters = { new VenumJsonConverter() } };

    // A golden file is never edited: every later release must read it.
    [Fact]
    public void Version_1_is_read_and_written()
    {
        var golden = File.ReadAllText(Repository.PathOf("Venum.Tests/Json/Golden/version1.json"));
        JsonSerializer.Deserialize<Everything>(golden).ShouldEqual(Everything.Golden);
        JsonSerializer.Serialize(Everything.Golden).ShouldBe(JsonNode.Parse(golden).ToJsonString());
    }

    [Fact]
    public async Task Values_round_trip_with_tags_last_escaped_names_and_small_buffers()
    {
        static JsonNode Reversed(JsonNode node) => node switch
        {
            JsonObject members => new JsonObject(members.Reverse().Select(member => KeyValuePair.Create(member.Key, Reversed(member.Value)))),
            JsonArray items => new JsonArray([.. items.Select(Reversed)]),
            _ => node?.DeepClone(),
        };

        foreach (var value in Everything.Any.Values(150))
        {
            var json = JsonSerializer.Serialize(value);
            JsonSerializer.Serialize(value, WithConverter).ShouldBe(json);
            JsonSerializer.Deserialize<Everything>(json, WithConverter).ShouldEqual(value);
            var awkward = Reversed(JsonNode.Parse(json)).ToJsonString().Replace("Red", @"\u0052ed").Replace("$type", @"\u0024type").Replace("Circle", @"Circl\u0065");
            (await JsonSerializer.DeserializeAsync<Everything>(new MemoryStream(Encoding.UTF8.GetBytes(awkward)), SmallBuffers)).ShouldEqual(value);
        }
    }

    [Fact]
    public void Distant_tags_of_nested_unions_are_found_at_any_offset()
    {
        var filler = $"\"x\":\"{new string('x', 200)}\"";
        foreach (var padding in Enumerable.Range(0, 40).Select(length => new string(' ', length)))
        {
            var json = $$"""{"Other":{{{filler}},"$type":"Empty"},"Later":{{padding}}{{{filler}},"Radius":1,"$type":"Circle"},"First":{{{filler}},"$type":"Empty"},"$type":"Pair"}""";
            JsonSerializer.Deserialize<Message>(json).ShouldBe(new Message.Pair(Shape.Empty.Instance) { Later = new Shape.Circle(1) });
            Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Message>(json.Replace(",\"$type\":\"Circle\"", ""))).Message.ShouldContain("the tag is missing");
        }
    }

    [Fact]
    public void Simple_positional_values_read_alike_in_any_order_and_obey_converters()
    {
        Message flat = new Message.Flat("é\"", true, -1, long.MaxValue, 0.1, 0.10m, new DateTime(2030, 1, 2, 3, 4, 5, DateTimeKind.Utc), Guid.NewGuid(), Delivery.Done.Instance);
        var json = JsonSerializer.Serialize(flat);
        JsonSerializer.Deserialize<Message>(json).ShouldBe(flat);
        JsonSerializer.Deserialize<Message>(json.Replace("\"Flag\":true,\"Small\":-1", "\"Small\":-1,\"Flag\":true")).ShouldBe(flat);
        JsonSerializer.Deserialize<Message>(json, Shouting).ShouldBe((Message.Flat)flat with { Text = "É\"" });
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Message>(json.Replace(":-1,", ":1.5,"))).Path.ShouldBe("$.Small");
    }

    [Fact]
    public void A_value_carries_its_tag_whatever_its_static_type()
    {
        const string Expected = """{"$type":"Circle","Radius":2}""";
        var circle = new Shape.Circle(2);
        new[] { JsonSerializer.Serialize(circle), JsonSerializer.Serialize<Shape>(circle), JsonSerializer.Serialize<object>(circle) }.ShouldAllBe(json => json == Expected);
        JsonSerializer.Deserialize<Shape.Circle>(Expected).ShouldBe(circle);
        JsonSerializer.Serialize<object>(Light.Red.Instance).ShouldBe("\"Red\"");
    }

    [Fact]
    public void Aliases_fallbacks_and_null_apply()
    {
        JsonSerializer.Deserialize<Delivery[]>("""[" TRANSIT", "lost", null]""").ShouldBe([Delivery.InTransit.Instance, Delivery.Unknown.Instance, null]);
        JsonSerializer.Deserialize<Shape[]>("""[{"$type":"box","Width":1,"Height":2}, null]""").ShouldBe([new Shape.Rectangle(1, 2), null]);
        JsonSerializer.Deserialize<Message[]>("""[{"a":[{}],"$type":"New"}]""").ShouldBe([Message.Other.Instance]);
        JsonSerializer.Deserialize<Cell?>("null").ShouldBeNull();
        JsonSerializer.Deserialize<VenumSet<Light>?>("null").ShouldBeNull();
    }

    [Fact]
    public void A_cases_properties_obey_options_and_attributes_and_names_do_not()
    {
        Message message = new Message.TextMessage("hi", DayOfWeek.Friday, "secret") { SenderId = 7 };
        var json = JsonSerializer.Serialize(message, Strict);
        json.ShouldBe("""{"$type":"TextMessage","body":"hi","day":"Friday","senderId":7}""");
        JsonSerializer.Deserialize<Message>("""{"SENDERID":"7","Body":"hi","$TYPE":"TextMessage","day":"Friday"}""", Strict).ShouldBe((Message.TextMessage)message with { Secret = null });
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Message>(json.Replace("day", "night"), Strict)).Message.ShouldContain("'night'");
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Message>("""{"$type":"TextMessage"}""", Strict)).Message.ShouldContain("senderId");
        JsonSerializer.Serialize(new VenumMap<Light, Variant<int>> { [Light.Red.Instance] = 0 }, Strict).ShouldBe("""{"Red":{"$type":0,"value":0}}""");
    }

    [Fact]
    public void What_could_not_be_read_back_is_not_written()
    {
        Should.Throw<InvalidVariantException>(() => JsonSerializer.Serialize(default(Variant<int>)));
        Should.Throw<InvalidVariantException>(() => JsonSerializer.Serialize(default(Result<int, int>)));
        Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize(Optional.Some(Optional.Some(1))));
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Variant<int, string>.FromT1(null), Untagged));
    }

    [Fact]
    public void The_untagged_form_picks_by_kind_and_refuses_cases_that_look_alike()
    {
        const string Json = """["5",5,true,["Red"],{"$type":"Empty"}]""";
        var values = JsonSerializer.Deserialize<Variant<string, double, bool, VenumSet<Light>, Shape>[]>(Json, Untagged);
        values.Select(value => value.Index).ShouldBe([0, 1, 2, 3, 4]);
        JsonSerializer.Serialize(values, Untagged).ShouldBe(Json);
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Variant<string, int>>("[]", Untagged)).Message.ShouldContain("Accepted: String (String), Int32 (Number)");
        Should.Throw<NotSupportedException>(() => JsonSerializer.Deserialize<Variant<int, double>>("1", Untagged)).Message.ShouldContain("Int32 and Double");
        Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize<Variant<Light, Guid>>(Guid.Empty, Untagged));
    }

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
            converter.Write(writer, converter.Read(ref reader, typeof(Delivery), JsonSerializerOptions.Default), JsonSerializerOptions.Default);
            writer.Flush();
        }).ShouldBe(0);
        Encoding.UTF8.GetString(buffer.WrittenSpan).ShouldBe("\"in_transit\"");
    }

    private sealed class UpperCaseConverter : JsonConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString().ToUpperInvariant();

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

        partial record Flat(string Text, bool Flag, int Small, long Big, double Real, decimal Money, DateTime Time, Guid Id, Delivery Delivery);

        partial record Pair(Shape First)
        {
            public Shape Later { get; init; }
        }

        [VenumFallback]
        partial record Other;
    }
}
