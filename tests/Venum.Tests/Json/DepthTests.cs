using System.Text.Json;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.Json;

/// <summary>Deep documents on a small stack, by each route through which a union can hold another.</summary>
public partial class DepthTests
{
    private const string Stop = """{"$type":"Stop"}""";
    private const string Bad = """{"$type":"Step","N":"x"}""";

    private static readonly JsonSerializerOptions Deep = new() { MaxDepth = 10_000 };
    private static readonly JsonSerializerOptions OneLevel = new() { MaxDepth = 1 };

    [ThreadStatic]
    private static int t_counted;

    public static TheoryData<string> Routes =>
    [
        """{"$type":"Step","N":1,"Next":@}""",
        """{"Next":@,"N":1,"$type":"Step"}""",
        """{"Next":@,"$type":"Checked"}""",
        """{"$type":"Boxed","Box":{"Left":@}}""",
        """{"$type":"Listed","Items":[@]}""",
        """{"$type":"Held","Maybe":{"value":@,"$type":1}}""",
        """{"$type":"Mapped","Map":{"Red":@}}""",
    ];

    [Theory]
    [MemberData(nameof(Routes))]
    public void Any_depth_gives_a_value_or_a_JsonException_on_a_small_stack(string route)
    {
        foreach (var json in from depth in new[] { 20, 60, 200, 2000 } from core in new[] { Stop, Bad } select Nest(route, depth, core))
        {
            var error = OnSmallStack(() => JsonSerializer.Serialize(JsonSerializer.Deserialize<Expr>(json, Deep), Deep));
            (error is JsonException || (error is null && json.Contains(Stop))).ShouldBeTrue(error?.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Routes))]
    public void Writing_never_overflows_a_small_stack(string route)
    {
        var value = JsonSerializer.Deserialize<Expr>(Nest(route, 150, Stop), Deep);
        var error = OnSmallStack(() => JsonSerializer.Serialize(value, Deep));
        (error is null or JsonException).ShouldBeTrue(error?.ToString());
    }

    [Fact]
    public void Ordinary_depths_are_read_on_a_small_stack()
    {
        // The serializer of .NET 11 takes more stack for each level.
        var json = Nest("""{"$type":"Step","N":1,"Next":@}""", Environment.Version.Major > 10 ? 18 : 25, Stop);
        OnSmallStack(() => JsonSerializer.Deserialize<Expr>(json)).ShouldBeNull();
    }

    [Theory]
    [MemberData(nameof(Routes))]
    public void A_failure_deep_down_is_read_once(string route)
    {
        t_counted = 0;
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Expr>(Nest(route, 25, """{"$type":"Counted"}""")));
        t_counted.ShouldBe(1);
    }

    [Fact]
    public void A_case_without_data_is_written_at_MaxDepth() => JsonSerializer.Serialize(Expr.Stop.Instance, OneLevel).ShouldBe(Stop);

    private static string Nest(string route, int depth, string core) =>
        string.Concat(Enumerable.Repeat(route.Split('@')[0], depth)) + core + string.Concat(Enumerable.Repeat(route.Split('@')[1], depth));

    private static Exception OnSmallStack(Func<object> work)
    {
        Exception error = null;
        var thread = new Thread(() => error = Record.Exception(work), 256 * 1024);
        thread.Start();
        thread.Join();
        return error;
    }

    [DiscriminatedUnion]
    public partial record Expr
    {
        partial record Stop;
        partial record Boxed(Box<Expr> Box);
        partial record Listed(IReadOnlyList<Expr> Items);
        partial record Held(Optional<Variant<int, Expr>> Maybe);
        partial record Mapped(VenumMap<Light, Expr> Map);

        partial record Step(int N)
        {
            public Expr Next { get; init; }
        }

        partial record Checked
        {
            public required Expr Next { get; init; }
        }

        partial record Counted
        {
            public Counted(int size) => throw new ArgumentException($"Reading number {++t_counted} of size {size}.");

            public int Size { get; }
        }
    }
}
