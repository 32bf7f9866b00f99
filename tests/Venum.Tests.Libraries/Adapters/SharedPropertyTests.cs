using System.Text.Json;
using MessagePack;
using Newtonsoft.Json;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Venum.Tests.Adapters;

/// <summary>An unknown case is written as it was read, except for exactly those shared properties that have changed.</summary>
public partial class SharedPropertyTests
{
    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().AddVenum();
    private static readonly MessagePackSerializerOptions Packing = MessagePackSerializerOptions.Standard.AddVenum();
    private static readonly JsonSerializerOptions Lenient =
        new() { AllowTrailingCommas = true, ReadCommentHandling = JsonCommentHandling.Skip };

    [Fact]
    public void Comments_and_trailing_commas_are_not_kept()
    {
        var read = (Log.Other)JsonSerializer.Deserialize<Log>("""{"t":"k",/* c */"x":[1.0,],}""", Lenient);
        read.Original.ToString().ShouldBe("""{"t":"k","x":[1.0]}""");
        MessagePackSerializer.Deserialize<Log>(MessagePackSerializer.Serialize<Log>(read, Packing), Packing).ShouldBe(read);
    }

    [Fact]
    public void A_shared_property_may_hold_the_same_unknown_case()
    {
        var read = (Log.Other)JsonSerializer.Deserialize<Log>("""{"t":"k"}""");
        JsonSerializer.Serialize<Log>(read with { Side = read.Original }).ShouldBe("""{"t":"k","Side":{"Tag":"k","Json":{"t":"k"}}}""");
    }

    [Fact]
    public void A_change_to_an_equal_value_is_written()
    {
        var read = JsonSerializer.Deserialize<Log>("""{"t":"k","At":"2020-01-01T02:00:00+02:00"}""");
        var changed = read with { At = read.At.ToUniversalTime() };
        const string Expected = """{"t":"k","At":"2020-01-01T00:00:00+00:00"}""";
        JsonElement.DeepEquals(JsonSerializer.SerializeToElement(changed), JsonElement.Parse(Expected)).ShouldBeTrue();
        JsonConvert.SerializeObject(changed, Settings).ShouldBe(Expected);
    }

    [Fact]
    public void Newtonsoft_leaves_an_untyped_property_with_a_date_alone()
    {
        const string Json = """{"t":"k","Any":{"d":"2020-01-01T00:00:00+02:00","p":0.12345678901234567890123}}""";
        JsonConvert.SerializeObject(JsonConvert.DeserializeObject<Log>(Json, Settings), Settings).ShouldBe(Json);
    }

    [Fact]
    public void A_computed_property_that_fails_on_an_unknown_case_does_not_matter() =>
        JsonSerializer.Serialize(JsonSerializer.Deserialize<Note>("""{"t":"k"}""")).ShouldBe("""{"t":"k"}""");

    [Fact]
    public void Extension_data_cannot_supply_an_omitted_tag_or_replace_an_unknown_one()
    {
        foreach (var value in JsonSerializer.Deserialize<Open[]>("""[{},{"t":"k"}]"""))
        {
            value.Rest["t"] = "Named";
            Should.Throw<System.Text.Json.JsonException>(() => JsonSerializer.Serialize(value)).Message.ShouldContain("name of a tag");
        }
    }

    [Fact]
    public void The_declared_fallback_needs_the_tag() =>
        Should.Throw<System.Text.Json.JsonException>(() => JsonSerializer.Deserialize<Open.Other>("{}"))
            .Message.ShouldContain("the tag is missing");

    [DiscriminatedUnion(TagName = "t")]
    public partial record Log
    {
        public DateTimeOffset At { get; init; }

        public UnknownCase? Side { get; init; }

        public object? Any { get; init; }

        [VenumFallback]
        partial record Other(UnknownCase Original);
    }

    [DiscriminatedUnion(TagName = "t")]
    public partial record Note
    {
        public DateTime At { get; init; }

        public string Text { get; init; }

        public int Length => Text.Length;

        [VenumFallback]
        partial record Other(UnknownCase Original);
    }

    [DiscriminatedUnion(TagName = "t", WhenTagMissing = nameof(Plain))]
    public partial record Open
    {
        [System.Text.Json.Serialization.JsonExtensionData]
        public Dictionary<string, object> Rest { get; set; } = [];

        partial record Named;

        [VenumCase(OmitTag = true)]
        partial record Plain;

        [VenumFallback]
        partial record Other(UnknownCase Original);
    }
}
