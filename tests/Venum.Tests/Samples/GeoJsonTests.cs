using System.Text;
using System.Text.Json.Nodes;
using GeoJson;

namespace Venum.Tests.Samples;

public sealed class GeoJsonTests : IDisposable
{
    private const string Counts = "Point: 1\nLineString: 1\nPolygon: 1\nGeometryCollection: 1\nPositions: 8\n";

    private static readonly string Park = File.ReadAllText(Repository.PathOf("samples/GeoJson/park.geojson"));

    private readonly string _file = Path.GetTempFileName();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    public void Any_Unicode_encoding_gives_the_same_counts(string encoding, bool hasMark) =>
        Run(Encoding.GetEncoding(encoding).GetBytes((hasMark ? "\uFEFF" : "") + Park)).ShouldBe((0, Counts));

    [Fact]
    public void Writing_back_loses_nothing()
    {
        var written = GeoJsonFile.Write(GeoJsonFile.Read(Encoding.UTF8.GetBytes(Park)));
        JsonNode.DeepEquals(JsonNode.Parse(written), JsonNode.Parse(Park)).ShouldBeTrue();
    }

    [Theory]
    [InlineData("\"Polygon\"", "\"Polygone\"", "Path: $.features[0].geometry")]
    [InlineData("[4, 3]", "[4, \"3\"]", "Path: $.features[0].geometry.coordinates[0][2][1]")]
    [InlineData("[4, 3]", "[4]", "Path: $.features[0].geometry.coordinates[0][2]")]
    [InlineData("[4, 3]", "[4 3]", "LineNumber: 7")]
    [InlineData("\"id\": 2", "\"id\": []", "Path: $.features[1].id")]
    public void A_broken_file_gives_a_message_with_the_place(string good, string bad, string place)
    {
        var (exitCode, text) = Run(Encoding.UTF8.GetBytes(Park.Replace(good, bad)));
        exitCode.ShouldBe(1);
        text.ShouldContain(place);
    }

    public void Dispose() => File.Delete(_file);

    private (int, string) Run(byte[] bytes)
    {
        File.WriteAllBytes(_file, bytes);
        using var output = new StringWriter { NewLine = "\n" };
        return (GeoJson.Program.Run([_file], output, output), output.ToString());
    }
}
