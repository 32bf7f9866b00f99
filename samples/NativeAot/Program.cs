using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Venum.Collections;
using Venum.Unions;

namespace NativeAot;

/// <summary>Writes and reads each of Venum's formats with a source-generated context, and fails unless the JSON is as documented.</summary>
internal static class Program
{
    private const string Expected =
        """{"Shape":{"$type":"Circle","Radius":2,"Fill":"Red"},"Circle":{"$type":"Circle","Radius":2,"Fill":"Red"},""" +
        "\"Chain\":" + """{"$type":"Link","Head":1,"Tail":null},""" +
        """
        "Lights":["Red","Green"],"Legend":{"Green":{"$type":"Empty"}},"Either":{"$type":0,"value":5},"Label":{"$type":"Text","value":"a"},
        """ +
        """
        "Id":1.5,"Border":"Green","Saved":{"$type":"Ok","value":true}}
        """;

    private static int Main()
    {
        var circle = new Shape.Circle(2, Light.Parse("red"));
        var green = Light.FromLetter('g');
        var chain = new Chain<int>.Link(1, null);
        var legend = new VenumMap<Light, Shape> { [green] = Shape.Empty.Instance };
        var drawing = new Drawing(circle, circle, chain, VenumSet<Light>.All, legend, 5, "a", 1.5, green, Result.Ok(true));

        var json = JsonSerializer.Serialize(drawing, DrawingContext.Default.Drawing);
        var read = JsonSerializer.Deserialize(json, DrawingContext.Default.Drawing)!;
        var radius = read.Shape switch { Shape.Circle(var r, _) => r, Shape.Empty => 0 };
        Console.WriteLine(json);

        var isRight = json == Expected && read with { Legend = drawing.Legend } == drawing && read.Legend[green].IsEmpty && radius == 2
            && ReflectionAgrees(drawing) && ComparesByContent() && MessageCheck.Passes();
        Console.WriteLine($"{(isRight ? "As documented" : "NOT as documented")}, on .NET {Environment.Version.Major}.");
        return isRight ? 0 : 1;
    }

    private static bool ComparesByContent()
    {
        var shelf = Stock.Shelf([1, 2], new() { ["a"] = [1], ["b"] = [2] });
        return shelf == Stock.Shelf([2, 1], new() { ["b"] = [2], ["a"] = [1] })
            && shelf != Stock.Shelf([1, 2], new() { ["a"] = [1], ["b"] = [3] });
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns IsReflectionEnabledByDefault off.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns IsReflectionEnabledByDefault off.")]
    private static bool ReflectionAgrees(Drawing drawing) => !JsonSerializer.IsReflectionEnabledByDefault
        || (JsonSerializer.Serialize(drawing) == Expected
            && JsonSerializer.Deserialize<Drawing>(Expected)! with { Legend = drawing.Legend } == drawing);
}
