using System.Text;
using System.Text.Json;

namespace Venum.Benchmarks;

[DiscriminatedUnion]
public partial record Nest
{
    partial record Outer(Nest Inner);
    partial record Core(int[] Numbers);
}

/// <summary>
/// Reads numbers inside unions that nest as deeply as the default MaxDepth allows. Times are for each number, so equal times mean
/// linear growth.
/// </summary>
public class JsonGrowthBenchmarks
{
    private const int Outers = 62;

    private readonly byte[] _tagsFirst = Document(Inputs.Count, tagsLast: false);
    private readonly byte[] _tagsLast = Document(Inputs.Count, tagsLast: true);
    private readonly byte[] _tenTimes = Document(10 * Inputs.Count, tagsLast: true);

    [Work("JSON deep nesting", Baseline = true)]
    public Nest? TagsFirst() => JsonSerializer.Deserialize<Nest>(_tagsFirst);

    [Work("JSON deep nesting")]
    public Nest? TagsLast() => JsonSerializer.Deserialize<Nest>(_tagsLast);

    [Work("JSON deep nesting", OperationsPerInvoke = 10 * Inputs.Count)]
    public Nest? TagsLastTenTimesTheSize() => JsonSerializer.Deserialize<Nest>(_tenTimes);

    private static byte[] Document(int numbers, bool tagsLast)
    {
        string Wrap(string tag, string member) => tagsLast
            ? $$"""{{{member}},"$type":"{{tag}}"}"""
            : $$"""{"$type":"{{tag}}",{{member}}}""";
        var core = Wrap("Core", $"\"Numbers\":[{string.Join(',', Enumerable.Repeat(12345, numbers))}]");
        return Encoding.UTF8.GetBytes(Enumerable.Range(0, Outers).Aggregate(core, (inner, _) => Wrap("Outer", $"\"Inner\":{inner}")));
    }
}
