using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Venum.Benchmarks;

[DiscriminatedUnion]
public partial record Expr
{
    partial record Number(double Value);
    partial record Add(Expr Left, Expr Right);
    partial record Apply(string Name, List<Expr> Arguments);
    partial record Located(Place Place, int[] Lines);
}

[JsonDerivedType(typeof(Number), nameof(Number))]
[JsonDerivedType(typeof(Add), nameof(Add))]
[JsonDerivedType(typeof(Apply), nameof(Apply))]
[JsonDerivedType(typeof(Located), nameof(Located))]
public abstract record PlainExpr
{
    public sealed record Number(double Value) : PlainExpr;

    public sealed record Add(PlainExpr Left, PlainExpr Right) : PlainExpr;

    public sealed record Apply(string Name, List<PlainExpr> Arguments) : PlainExpr;

    public sealed record Located(Place Place, int[] Lines) : PlainExpr;
}

public sealed record Place(string File, int Column);

/// <summary>Reads and writes cases that hold other cases, and cases that hold an ordinary record and an array.</summary>
public class JsonTreeBenchmarks
{
    private const int Trees = 2048;

    private static readonly JsonSerializerOptions s_anyOrder = new() { AllowOutOfOrderMetadataProperties = true };

    private readonly ArrayBufferWriter<byte> _buffer = new(8 << 20);
    private readonly Expr[] _trees;
    private readonly PlainExpr[] _plainTrees;
    private readonly byte[] _tagsFirst;
    private readonly byte[] _tagsLast;
    private readonly byte[] _holders;

    public JsonTreeBenchmarks()
    {
        var random = new Random(1);
        _trees = [.. Enumerable.Range(0, Trees).Select(_ => Grow(random, depth: 4))];
        _tagsFirst = JsonSerializer.SerializeToUtf8Bytes(_trees);
        _tagsLast = JsonSerializer.SerializeToUtf8Bytes(Reversed(JsonNode.Parse(_tagsFirst)));
        _plainTrees = JsonSerializer.Deserialize<PlainExpr[]>(_tagsFirst)!;
        _holders = JsonSerializer.SerializeToUtf8Bytes(
            Inputs.Of<Expr>(80, column => new Expr.Located(new Place("main.c", column), [1, 2, 3])));
    }

    [Work("JSON tree read", Baseline = true, OperationsPerInvoke = Trees)]
    public object? UnionRead() => JsonSerializer.Deserialize<Expr[]>(_tagsFirst);

    [Work("JSON tree read", OperationsPerInvoke = Trees)]
    public object? PolymorphicRead() => JsonSerializer.Deserialize<PlainExpr[]>(_tagsFirst);

    [Work("JSON tree read, tags last", Baseline = true, OperationsPerInvoke = Trees)]
    public object? UnionReadTagsLast() => JsonSerializer.Deserialize<Expr[]>(_tagsLast);

    [Work("JSON tree read, tags last", OperationsPerInvoke = Trees)]
    public object? PolymorphicReadTagsLast() => JsonSerializer.Deserialize<PlainExpr[]>(_tagsLast, s_anyOrder);

    [Work("JSON holder read", Baseline = true)]
    public object? UnionReadHolders() => JsonSerializer.Deserialize<Expr[]>(_holders);

    [Work("JSON holder read")]
    public object? PolymorphicReadHolders() => JsonSerializer.Deserialize<PlainExpr[]>(_holders);

    [Work("JSON tree write", Baseline = true, OperationsPerInvoke = Trees)]
    public int UnionWrite() => Write(_trees);

    [Work("JSON tree write", OperationsPerInvoke = Trees)]
    public int PolymorphicWrite() => Write(_plainTrees);

    private static Expr Grow(Random random, int depth) => (depth == 0 ? 0 : random.Next(4)) switch
    {
        0 => new Expr.Number(random.Next(1000) / 8.0),
        1 => new Expr.Apply("max", [Grow(random, depth - 1), Grow(random, depth - 1)]),
        _ => new Expr.Add(Grow(random, depth - 1), Grow(random, depth - 1)),
    };

    private static JsonNode? Reversed(JsonNode? node) => node switch
    {
        JsonObject members => new JsonObject(members.Reverse().Select(member => KeyValuePair.Create(member.Key, Reversed(member.Value)))),
        JsonArray items => new JsonArray([.. items.Select(Reversed)]),
        _ => node?.DeepClone(),
    };

    private int Write<T>(T[] values)
    {
        _buffer.ResetWrittenCount();
        using var writer = new Utf8JsonWriter(_buffer);
        JsonSerializer.Serialize(writer, values);
        return _buffer.WrittenCount;
    }
}
