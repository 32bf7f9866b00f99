using System.Text.Json;
using System.Text.Json.Serialization;
using Venum;

namespace Notebook;

/// <summary>A Jupyter notebook of format 4. What this program has no use for is kept as it is.</summary>
internal sealed record Document(IReadOnlyList<Cell> Cells)
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Rest { get; init; } = [];

    public Document WithoutOutputs() => this with { Cells = [.. Cells.Select(Clear)] };

    private static Cell Clear(Cell? cell) => cell switch
    {
        Cell.Code code => code with { ExecutionCount = null, Outputs = [] },
        Cell.Markdown or Cell.Raw or Cell.Other => cell,
        null => throw new JsonException("A cell is null. Remove it from $.cells."),
    };
}

[DiscriminatedUnion(TagName = "cell_type", Naming = Naming.SnakeCaseLower)]
internal partial record Cell
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Rest { get; init; } = [];

    partial record Code(int? ExecutionCount, IReadOnlyList<Output> Outputs);

    partial record Markdown;

    partial record Raw;

    [VenumFallback]
    partial record Other(UnknownCase Original);
}

[DiscriminatedUnion(TagName = "output_type", Naming = Naming.SnakeCaseLower)]
internal partial record Output
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Rest { get; init; } = [];

    partial record Stream(string Name);

    partial record DisplayData;

    partial record ExecuteResult(int? ExecutionCount);

    partial record Error(string Ename, string Evalue);

    [VenumFallback]
    partial record Other(UnknownCase Original);
}
