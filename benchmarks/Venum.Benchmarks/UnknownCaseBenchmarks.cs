using BenchmarkDotNet.Attributes;
using Newtonsoft.Json;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Venum.Benchmarks;

[DiscriminatedUnion]
public partial record Folder
{
    public List<Folder>? Kids { get; init; }

    partial record Known(int[]? Numbers);

    [VenumFallback]
    partial record Other(UnknownCase Original);
}

/// <summary>
/// Reads and writes back numbers inside 30 unknown cases, each of which holds the next in a shared property. Times are for each number,
/// so equal times mean linear growth.
/// </summary>
[InvocationCount(1)]
public class UnknownCaseBenchmarks
{
    private const int Depth = 30;
    private const int Numbers = 12_000;
    private const string Ours = "Unknown cases";
    private const string Theirs = "Unknown cases in Newtonsoft.Json";

    private readonly JsonSerializerSettings _settings = new JsonSerializerSettings().AddVenum();
    private readonly string _known = Document("Known", Numbers);
    private readonly string _unknown = Document("New", Numbers);
    private readonly string _tenTimes = Document("New", 10 * Numbers);

    [Work(Ours, Baseline = true, OperationsPerInvoke = Numbers)]
    public string KnownTags() => RoundTrip(_known);

    [Work(Ours, OperationsPerInvoke = Numbers)]
    public string UnknownTags() => RoundTrip(_unknown);

    [Work(Ours, OperationsPerInvoke = 10 * Numbers)]
    public string UnknownTagsTenTimesTheSize() => RoundTrip(_tenTimes);

    [Work(Theirs, Baseline = true, OperationsPerInvoke = Numbers)]
    public string NewtonsoftKnownTags() => RoundTripWithNewtonsoft(_known);

    [Work(Theirs, OperationsPerInvoke = Numbers)]
    public string NewtonsoftUnknownTags() => RoundTripWithNewtonsoft(_unknown);

    [Work(Theirs, OperationsPerInvoke = 10 * Numbers)]
    public string NewtonsoftUnknownTagsTenTimesTheSize() => RoundTripWithNewtonsoft(_tenTimes);

    private static string RoundTrip(string json) => JsonSerializer.Serialize(JsonSerializer.Deserialize<Folder>(json));

    private static string Document(string tag, int numbers) => Enumerable.Range(1, Depth - 1).Aggregate(
        $$"""{"$type":"{{tag}}","Numbers":[{{string.Join(',', Enumerable.Repeat(12345, numbers))}}]}""",
        (inner, _) => $$"""{"$type":"{{tag}}","Kids":[{{inner}}]}""");

    private string RoundTripWithNewtonsoft(string json) =>
        JsonConvert.SerializeObject(JsonConvert.DeserializeObject<Folder>(json, _settings), _settings);
}
