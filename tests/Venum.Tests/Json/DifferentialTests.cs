using System.Buffers;
using System.IO.Pipelines;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using CsCheck;

namespace Venum.Tests.Json;

/// <summary>Holds a union to [JsonPolymorphic], and its fast path to the general one, on generated documents.</summary>
public class DifferentialTests
{
    private const int Documents = 250;
    private const string Refused = "refused";

    private static readonly Dictionary<string, JsonSerializerOptions> Settings = new()
    {
        ["default"] = new(),
        ["web"] = new(JsonSerializerDefaults.Web),
        ["snake"] = new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            WriteIndented = true,
            Converters = { new JsonStringEnumConverter() },
        },
        ["sparse"] = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault, IgnoreReadOnlyProperties = true },
        ["numbers"] = new() { NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowNamedFloatingPointLiterals },
        ["unmapped"] = new() { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow },
        ["required"] = new() { RespectRequiredConstructorParameters = true, RespectNullableAnnotations = true },
        ["no duplicates"] = new() { AllowDuplicateProperties = false, PropertyNameCaseInsensitive = true },
    };

    public static IEnumerable<object[]> SetUps =>
        from name in Settings.Keys from byContext in new[] { false, true } select new object[] { name, byContext };

    [Theory]
    [MemberData(nameof(SetUps))]
    public async Task A_union_reads_and_writes_what_a_polymorphic_type_does(string settings, bool byContext)
    {
        var mine = Options(settings, byContext ? TreeContext.Default : null);
        var peers = Options(settings, byContext ? TwinContext.Default : null);
        var accepted = 0;
        foreach (var json in Generate(mine))
        {
            var bytes = Encoding.UTF8.GetBytes(json);
            var expected = await Outcome(() => new ValueTask<Twin>(JsonSerializer.Deserialize<Twin>(bytes, peers)), peers);
            accepted += expected == Refused ? 0 : 1;

            (await Outcome(() => new ValueTask<Tree>(JsonSerializer.Deserialize<Tree>(bytes, mine)), mine)).ShouldBe(expected, json);
            (await Outcome(() => JsonSerializer.DeserializeAsync<Tree>(new TricklingStream(bytes), mine), mine)).ShouldBe(expected, json);
            (await Outcome(() => JsonSerializer.DeserializeAsync<Tree>(InSegments(bytes), mine), mine)).ShouldBe(expected, json);
        }

        accepted.ShouldBeInRange(Documents / 4, Documents - 5, "both outcomes must be exercised");
    }

    [Theory]
    [MemberData(nameof(SetUps))]
    public void The_fast_path_gives_the_values_and_the_error_paths_of_the_general_one(string settings, bool byContext)
    {
        var fast = Options(settings, byContext ? TreeContext.Default : null);
        var general = Options(settings, fast.TypeInfoResolver.WithAddedModifier(LeaveTheFastPath));
        string Read(string json, JsonSerializerOptions options)
        {
            try
            {
                return Write(JsonSerializer.Deserialize<Tree>(json, options), fast);
            }
            catch (JsonException error)
            {
                return error.Path;
            }
        }

        foreach (var json in Generate(fast))
        {
            Read(json, fast).ShouldBe(Read(json, general), json);
        }
    }

    private static void LeaveTheFastPath(JsonTypeInfo contract)
    {
        if (contract.Kind == JsonTypeInfoKind.Object)
        {
            contract.OnDeserialized = _ => { };
        }
    }

    private static JsonSerializerOptions Options(string settings, IJsonTypeInfoResolver resolver) => new(Settings[settings])
    {
        TypeInfoResolver = resolver ?? new DefaultJsonTypeInfoResolver(),
        Converters = { new VenumJsonConverter() },
        AllowOutOfOrderMetadataProperties = true,
        DefaultBufferSize = 1,
    };

    private static List<string> Generate(JsonSerializerOptions options)
    {
        var documents = new TreeDocuments(new PCG(1, 20261220), options.PropertyNamingPolicy);
        return [.. Enumerable.Range(0, Documents).Select(_ => documents.Next())];
    }

    private static PipeReader InSegments(byte[] bytes)
    {
        var pipe = new Pipe(new PipeOptions(minimumSegmentSize: 16, pauseWriterThreshold: 0, resumeWriterThreshold: 0));
        foreach (var chunk in bytes.Chunk(16))
        {
            pipe.Writer.Write(chunk);
        }

        pipe.Writer.Complete();
        return pipe.Reader;
    }

    private static async Task<string> Outcome<T>(Func<ValueTask<T>> read, JsonSerializerOptions options)
    {
        try
        {
            return Write(await read(), options);
        }
        catch (JsonException)
        {
            return Refused;
        }
    }

    private static string Write<T>(T value, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.Serialize(value, options);
        }
        catch (ArgumentException)
        {
            return "a number that is read but cannot be written";
        }
    }
}
