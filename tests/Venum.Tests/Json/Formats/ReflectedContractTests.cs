using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Venum.Tests.Json.Formats;

/// <summary>Where a context has no contract for a case, the one that Venum makes does what the serializer's would.</summary>
public class ReflectedContractTests
{
    private static readonly JsonSerializerOptions[] AllOptions =
    [
        new(),
        new(JsonSerializerOptions.Web) { IncludeFields = true, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault },
        new(JsonSerializerOptions.Strict) { IgnoreReadOnlyProperties = true, PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower },
    ];

    [Theory]
    [InlineData("""{"Full":{"n":1,"Text":"a","Must":2,"Day":"Monday","Count":"5","Field":3,"Skipped":1,"Shared":"s","extra":[1]}}""")]
    [InlineData("""{"Full":{"n":1,"text":"a","must":2,"Must":2,"sometimes":0,"day":"Friday"}}""")]
    [InlineData("""{"Full":{"n":1,"text":null,"must":2}}""")]
    [InlineData("""{"Full":{"n":1,"Text":"a","text":"a"}}""")]
    [InlineData("""{"Full":{"text":"a","must":2,"Must":2}}""")]
    [InlineData("""{"Plain":{"Size":1,"size":2,"Hidden":4}}""")]
    [InlineData("""{"Plain":{"size":"x"}}""")]
    [InlineData("\"Plain\"")]
    public void It_reads_and_writes_the_same(string json)
    {
        foreach (var options in AllOptions)
        {
            Outcome(json, new(options) { TypeInfoResolver = new BlindToCases() })
                .ShouldBe(Outcome(json, new(options) { TypeInfoResolver = new DefaultJsonTypeInfoResolver() }));
        }
    }

    private static string Outcome(string json, JsonSerializerOptions options)
    {
        try
        {
            var value = JsonSerializer.Deserialize<Attributed>(json, options);
            return $"{value} {JsonSerializer.Serialize(value, options)}";
        }
        catch (JsonException error)
        {
            return error.Path;
        }
    }

    private sealed class BlindToCases : DefaultJsonTypeInfoResolver
    {
        public override JsonTypeInfo GetTypeInfo(Type type, JsonSerializerOptions options) =>
            type.BaseType == typeof(Attributed) ? null : base.GetTypeInfo(type, options);
    }
}

[DiscriminatedUnion(Tagging = Tagging.External)]
public partial record Attributed
{
    public string? Shared { get; init; } = "none";

    partial record Full(
        [property: JsonPropertyName("n"), JsonPropertyOrder(1)] int Number,
        string Text,
        [property: JsonConverter(typeof(JsonStringEnumConverter))] DayOfWeek Day = DayOfWeek.Tuesday,
        [property: JsonIgnore] int Unread = 9)
    {
        [JsonInclude]
        internal int Field = 7;

        public required int Must { get; init; }

        [JsonNumberHandling(JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.WriteAsString)]
        public int Count { get; set; }

        [JsonIgnore]
        public int Skipped { get; init; }

        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
        public int Sometimes { get; init; }

        [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
        public int Always { get; init; }

        public int Twice => 2 * Number;

        [JsonExtensionData]
        public Dictionary<string, JsonElement> Rest { get; set; }
    }

    partial record Plain
    {
        public int Size { get; init; }

        public int Hidden { get; private set; }
    }
}
