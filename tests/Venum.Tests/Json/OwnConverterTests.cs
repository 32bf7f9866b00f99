using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.Json;

/// <summary>A user's converter for a venum applies wherever a constant is written.</summary>
public partial class OwnConverterTests
{
    private static readonly JsonSerializerOptions ByOrdinal = new() { Converters = { new Ordinals<Light>() } };
    private static readonly JsonSerializerOptions WithVenum = new() { Converters = { new VenumJsonConverter() } };

    [Fact]
    public void One_on_the_type_is_used_everywhere() => ShouldUseOrdinals(Coded.High.Instance, JsonSerializerOptions.Default);

    [Fact]
    public void One_in_the_options_is_used_everywhere() => ShouldUseOrdinals(Light.Amber.Instance, ByOrdinal);

    [Fact]
    public void One_on_the_type_wins_over_Venums_in_the_options() => ShouldUseOrdinals(Coded.High.Instance, WithVenum);

    [Fact]
    public void So_does_the_untagged_converter() => JsonSerializer.Serialize<Id>(5, WithVenum).ShouldBe("5");

    [Fact]
    public void A_name_that_such_options_stored_is_still_read() =>
        JsonSerializer.Deserialize<Coded>("\"High\"", WithVenum).ShouldBe(Coded.High.Instance);

    [Theory]
    [InlineData("5")]
    [InlineData("""{"$type":"Number","value":5}""")]
    public void So_is_a_tagged_variant(string json) => JsonSerializer.Deserialize<Id>(json, WithVenum).ShouldBe(5);

    [Theory]
    [InlineData("High", 1)]
    [InlineData("high", 1)]
    [InlineData("gone", 0)]
    public void Sets_that_were_stored_with_names_are_still_read(string name, int ordinal) =>
        JsonSerializer.Deserialize<VenumSet<Coded>>($"[\"{name}\"]").ShouldBe([Coded.FromOrdinal(ordinal)]);

    [Fact]
    public void Maps_keep_names_if_it_writes_the_name_of_another_constant() =>
        JsonSerializer.Deserialize<VenumMap<Numbered, int>>("""{"#1":5}""").Keys.ShouldBe([Numbered.First.Instance]);

    [Fact]
    public void Maps_that_were_stored_with_names_are_still_read() =>
        JsonSerializer.Deserialize<VenumMap<Coded, int>>("""{"High":5}""")[Coded.High.Instance].ShouldBe(5);

    [Fact]
    public void One_that_writes_a_constants_properties_is_not_led_in_a_circle() =>
        JsonSerializer.Serialize(Detailed.Only.Instance).ShouldContain("\"Size\":3");

    private static void ShouldUseOrdinals<T>(T second, JsonSerializerOptions options)
        where T : Venum<T>
    {
        var json = JsonSerializer.Serialize(new Places<T>([second], new() { [second] = second }, second, second), options);
        json.ShouldBe("""{"Set":[1],"Map":{"#1":1},"Optional":1,"Held":1}""");
        JsonSerializer.Serialize(JsonSerializer.Deserialize<Places<T>>(json, options), options).ShouldBe(json);
    }

    public record Places<T>(VenumSet<T> Set, VenumMap<T, T> Map, Optional<T> Optional, object Held)
        where T : Venum<T>;

    [Venum]
    [JsonConverter(typeof(Ordinals<Coded>))]
    public partial record Coded
    {
        [VenumFallback]
        partial record Low;
        partial record High;
    }

    [Venum]
    [JsonConverter(typeof(Ordinals<Numbered>))]
    public partial record Numbered
    {
        [VenumName("#1")]
        partial record First;

        [VenumName("#2")]
        partial record Second;
    }

    [Variant<string, int>(Names = ["Text", "Number"])]
    [JsonConverter(typeof(UntaggedVariantJsonConverter))]
    public readonly partial struct Id;

    [Venum]
    [JsonConverter(typeof(Properties))]
    public partial record Detailed(int Size)
    {
        partial record Only() : Detailed(3);
    }

    private sealed class Ordinals<T> : JsonConverter<T>
        where T : Venum<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Venum<T>.FromOrdinal(reader.GetInt32());

        public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Venum<T>.FromOrdinal(reader.GetString()[1] - '0');

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteNumberValue(value.Ordinal);

        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName($"#{value.Ordinal}");
    }

    private sealed class Properties : JsonConverter<Detailed>
    {
        public override Detailed Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, Detailed value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, value.GetType(), options);
    }
}
