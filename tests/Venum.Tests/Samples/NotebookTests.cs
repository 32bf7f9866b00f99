using System.Text;
using System.Text.Json.Nodes;
using Notebook;

namespace Venum.Tests.Samples;

public sealed class NotebookTests : IDisposable
{
    private static readonly string Example = File.ReadAllText(Repository.PathOf("samples/Notebook/example.ipynb"));

    private readonly string _file = Path.GetTempFileName();

    [Fact]
    public void Writing_back_loses_nothing()
    {
        var written = NotebookFile.Write(NotebookFile.Read(Encoding.UTF8.GetBytes(Example)));
        JsonNode.DeepEquals(JsonNode.Parse(written), JsonNode.Parse(Example)).ShouldBeTrue();
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void Only_the_outputs_of_code_are_cleared(string mark)
    {
        var expected = JsonNode.Parse(Example);
        (expected["cells"][1]["outputs"], expected["cells"][1]["execution_count"]) = (new JsonArray(), null);
        var (_, text) = Run(Encoding.UTF8.GetBytes(mark + Example));
        JsonNode.DeepEquals(JsonNode.Parse(text), expected).ShouldBeTrue(text);
    }

    [Fact]
    public void An_unknown_cell_keeps_its_order_and_its_digits() =>
        Run(Encoding.UTF8.GetBytes(Example)).Text.ShouldContain("\"zoom\": 1.50,\n   \"cell_type\": \"whiteboard\"");

    [Theory]
    [InlineData("utf-8", "\"execution_count\": \"one\"", "Path: $.cells[1].execution_count")]
    [InlineData("utf-16", "\"execution_count\": 1", "Save it as UTF-8")]
    public void A_broken_file_gives_a_message(string encoding, string count, string message)
    {
        var (exitCode, text) = Run(Encoding.GetEncoding(encoding).GetBytes(Example.Replace("\"execution_count\": 1", count)));
        exitCode.ShouldBe(1);
        text.ShouldContain(message);
    }

    public void Dispose() => File.Delete(_file);

    private (int ExitCode, string Text) Run(byte[] bytes)
    {
        File.WriteAllBytes(_file, bytes);
        using var output = new StringWriter();
        return (Notebook.Program.Run([_file], output, output), output.ToString());
    }
}
