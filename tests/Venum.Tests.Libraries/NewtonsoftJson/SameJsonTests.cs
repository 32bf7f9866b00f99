using System.Text.Json;
using System.Text.Json.Nodes;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using Venum.Tests.Adapters;
using Venum.Tests.Json;
using Venum.Tests.Json.Formats;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Venum.Tests.NewtonsoftJson;

/// <summary>Holds the adapter to System.Text.Json.</summary>
public class SameJsonTests
{
    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().AddVenum();

    private static readonly JsonSerializerSettings CamelCase =
        new JsonSerializerSettings
        {
            ContractResolver = new DefaultContractResolver { NamingStrategy = new CamelCaseNamingStrategy() },
        }.AddVenum();

    public static TheoryData<string> Values => [.. Suite.Values.Keys];

    public static TheoryData<string> Combinations => CombinationValues.Names;

    [Theory]
    [MemberData(nameof(Values))]
    public void Both_write_the_same(string name)
    {
        var (value, type) = Suite.Values[name];
        ShouldBeSame(JsonConvert.SerializeObject(value, Settings), JsonSerializer.Serialize(value, type));
    }

    [Theory]
    [MemberData(nameof(Values))]
    public void A_value_survives_a_token(string name)
    {
        var (value, type) = Suite.Values[name];
        var serializer = Newtonsoft.Json.JsonSerializer.Create(Settings);
        JToken.FromObject(value, serializer).ToObject(type, serializer).ShouldBe(value);
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void Both_write_the_same_in_every_format(string name)
    {
        foreach (var value in CombinationValues.Values(name))
        {
            ShouldBeSame(JsonConvert.SerializeObject(value, Settings), JsonSerializer.Serialize(value));
            ShouldBeSame(JsonConvert.SerializeObject(value, CamelCase), JsonSerializer.Serialize(value, JsonSerializerOptions.Web));
        }
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void What_is_read_of_a_damaged_document_is_the_same(string name)
    {
        var (union, random) = (CombinationValues.UnionOf(name), new Random(15));
        foreach (var value in CombinationValues.Values(name).SelectMany(value => Enumerable.Repeat(value, 5)))
        {
            var json = CombinationValues.Damage(JsonSerializer.SerializeToNode(value), random).ToJsonString();
            object expected = null, actual = null;
            var theirs = Record.Exception(() => expected = JsonSerializer.Deserialize(json, union));
            var ours = Record.Exception(() => actual = JsonConvert.DeserializeObject(json, union, Settings));

            (ours is null or Newtonsoft.Json.JsonException).ShouldBeTrue($"{json} {ours}");
            if (theirs is null)
            {
                actual.ShouldBe(expected, $"{json} {ours}");
            }
            else if (ours is null)
            {
                ShouldOnlyHaveConvertedAScalar(json, JsonConvert.SerializeObject(actual, Settings));
            }
        }
    }

    [Fact]
    public void The_golden_file_is_read()
    {
        var json = File.ReadAllText(Repository.PathOf("tests/Venum.Tests/Json/Golden/version1.json"));
        JsonConvert.DeserializeObject<Everything>(json, Settings).ShouldEqual(Everything.Golden);
    }

    [Fact]
    public void Each_reads_what_the_other_writes() => Everything.Any.Holds(value =>
    {
        JsonSerializer.Deserialize<Everything>(JsonConvert.SerializeObject(value, Settings)).ShouldEqual(value);
        JsonConvert.DeserializeObject<Everything>(JsonSerializer.Serialize(value), Settings).ShouldEqual(value);
    });

    [Theory]
    [InlineData("""{"Id":3,"op":9,"x":[1.50,1e400,-0,0,123456789012345678901234567890,"2020-01-02T03:04:05.000+06:00",null]}""")]
    [InlineData("""{"$type":"System.Version","op":9}""")]
    public void An_unknown_case_is_written_back_as_it_was(string json)
    {
        var unknown = JsonConvert.DeserializeObject<Numbered>(json, Settings);
        JsonConvert.SerializeObject(unknown, Settings).ShouldBe(json);
    }

    [Fact]
    public void A_change_to_a_shared_property_of_an_unknown_case_is_written()
    {
        var unknown = JsonConvert.DeserializeObject<Numbered>("""{"id":3,"op":9,"x":1.0}""", Settings);
        JsonConvert.SerializeObject(unknown with { Id = unknown.Id + 1 }, Settings).ShouldBe("""{"id":4,"op":9,"x":1.0}""");
    }

    [Fact]
    public void A_known_case_is_not_written_as_an_unknown_one()
    {
        var forged = Numbered.Other(new UnknownCase("1", JsonDocument.Parse("""{"op":1}""").RootElement));
        Should.Throw<JsonSerializationException>(() => JsonConvert.SerializeObject(forged, Settings))
            .Message.ShouldContain("would not read");
    }

    [Fact]
    public void A_value_that_would_read_back_as_another_case_is_refused() =>
        Should.Throw<JsonSerializationException>(() => JsonConvert.SerializeObject(Bare.Text(null), Settings))
            .Message.ShouldContain("read back");

    // Newtonsoft.Json reads a number or a boolean as a string, which is the one thing that it may accept beyond the other.
    private static void ShouldOnlyHaveConvertedAScalar(string read, string written)
    {
        static string WithoutQuotes(string json) => JsonNode.Parse(json).ToJsonString().Replace("\"", "", StringComparison.Ordinal);

        JsonNode.DeepEquals(JsonNode.Parse(written), JsonNode.Parse(read)).ShouldBeFalse(read);
        WithoutQuotes(written).ShouldBe(WithoutQuotes(read), StringCompareShould.IgnoreCase);
    }

    private static void ShouldBeSame(string actual, string expected) =>
        JsonNode.DeepEquals(JsonNode.Parse(actual), JsonNode.Parse(expected)).ShouldBeTrue($"{actual} is not {expected}");
}
