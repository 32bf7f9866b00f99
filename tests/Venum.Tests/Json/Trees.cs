using System.Text.Json;
using System.Text.Json.Serialization;

namespace Venum.Tests.Json;

/// <summary>A union with cases that take the fast path and cases that do not. <see cref="Twin"/> declares the same ones.</summary>
[DiscriminatedUnion]
public abstract partial record Tree
{
    public string Note { get; init; }

    public partial record Leaf : Tree;

    public partial record Flat(
        string Text, int Small, long Big, double Real, decimal Money, bool Flag, DateTime Time, Guid Id, int? Maybe, DayOfWeek Day) : Tree;

    public partial record Pair(Tree Left, Tree Right) : Tree;

    public partial record Many(List<Tree> Items, Tree[] Array, Dictionary<string, Tree> ByName) : Tree;

    public partial record Retry(int Small = 3, string Text = "none") : Tree
    {
        public int Delay { get; init; } = 30;

        public Tree Left { get; init; }
    }

    public partial record Settable : Tree
    {
        public List<int> Numbers { get; set; } = [1];

        public int Small { get; set; } = 7;

        public int Big => Small + 1;
    }

    public partial record Boxed(Box<Tree> Box) : Tree;

    public partial record Strict([property: JsonPropertyName("t")] string Text, [property: JsonIgnore] int Big) : Tree
    {
        public required Tree Left { get; init; }

        [JsonNumberHandling(JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString)]
        public int Small { get; set; }
    }

    public partial record Open : Tree
    {
        [JsonExtensionData]
        public Dictionary<string, JsonElement> Rest { get; set; }
    }
}

[JsonDerivedType(typeof(Leaf), nameof(Leaf))]
[JsonDerivedType(typeof(Flat), nameof(Flat))]
[JsonDerivedType(typeof(Pair), nameof(Pair))]
[JsonDerivedType(typeof(Many), nameof(Many))]
[JsonDerivedType(typeof(Retry), nameof(Retry))]
[JsonDerivedType(typeof(Settable), nameof(Settable))]
[JsonDerivedType(typeof(Boxed), nameof(Boxed))]
[JsonDerivedType(typeof(Strict), nameof(Strict))]
[JsonDerivedType(typeof(Open), nameof(Open))]
public abstract record Twin
{
    public string Note { get; init; }

    public sealed record Leaf : Twin;

    public sealed record Flat(
        string Text, int Small, long Big, double Real, decimal Money, bool Flag, DateTime Time, Guid Id, int? Maybe, DayOfWeek Day) : Twin;

    public sealed record Pair(Twin Left, Twin Right) : Twin;

    public sealed record Many(List<Twin> Items, Twin[] Array, Dictionary<string, Twin> ByName) : Twin;

    public sealed record Retry(int Small = 3, string Text = "none") : Twin
    {
        public int Delay { get; init; } = 30;

        public Twin Left { get; init; }
    }

    public sealed record Settable : Twin
    {
        public List<int> Numbers { get; set; } = [1];

        public int Small { get; set; } = 7;

        public int Big => Small + 1;
    }

    public sealed record Boxed(Box<Twin> Box) : Twin;

    public sealed record Strict([property: JsonPropertyName("t")] string Text, [property: JsonIgnore] int Big) : Twin
    {
        public required Twin Left { get; init; }

        [JsonNumberHandling(JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString)]
        public int Small { get; set; }
    }

    public sealed record Open : Twin
    {
        [JsonExtensionData]
        public Dictionary<string, JsonElement> Rest { get; set; }
    }
}

public sealed record Box<T>(T Left, string Text);

[JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)])]
[JsonSerializable(typeof(Tree))]
[JsonSerializable(typeof(Tree.Leaf))]
[JsonSerializable(typeof(Tree.Flat))]
[JsonSerializable(typeof(Tree.Pair))]
[JsonSerializable(typeof(Tree.Many))]
[JsonSerializable(typeof(Tree.Retry))]
[JsonSerializable(typeof(Tree.Settable))]
[JsonSerializable(typeof(Tree.Boxed))]
[JsonSerializable(typeof(Tree.Strict))]
[JsonSerializable(typeof(Tree.Open))]
internal sealed partial class TreeContext : JsonSerializerContext;

[JsonSerializable(typeof(Twin))]
internal sealed partial class TwinContext : JsonSerializerContext;
