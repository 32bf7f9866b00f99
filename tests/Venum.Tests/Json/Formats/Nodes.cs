namespace Venum.Tests.Json.Formats;

/// <summary>A union whose unknown cases hold further ones, through a property that all cases share.</summary>
[DiscriminatedUnion]
public partial record Node
{
    public List<Node>? Kids { get; init; }

    /// <summary>About 70 KB, nearly all of it tiny tokens at the bottom, which is the most work for its size.</summary>
    public static string Deep(int depth, string outer = """{"$type":"New","Kids":[@]}""") => Enumerable.Range(1, depth - 1).Aggregate(
        $$"""{"$type":"New","data":[{{string.Join(',', Enumerable.Repeat(1, 35_000))}}]}""",
        (inner, _) => outer.Replace("@", inner, StringComparison.Ordinal));

    partial record Leaf(int Value);

    [VenumFallback]
    partial record Other(UnknownCase Original);
}
