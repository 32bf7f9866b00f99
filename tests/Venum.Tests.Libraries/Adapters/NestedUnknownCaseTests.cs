using System.Text.Json;
using Newtonsoft.Json;
using Venum.Tests.Json.Formats;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Venum.Tests.Adapters;

public class NestedUnknownCaseTests(Xunit.Abstractions.ITestOutputHelper output)
{
    private const long Budget = 100_000_000;

    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings { MaxDepth = null }.AddVenum();
    private static readonly JsonSerializerOptions Unlimited = new() { MaxDepth = 1_000_000 };
    private static readonly JsonSerializerOptions AnyLetterCase = new() { PropertyNameCaseInsensitive = true };

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Reading_and_writing_back_costs_the_size_times_the_depth(bool readsWithNewtonsoft, bool writesWithNewtonsoft)
    {
        var json = Node.Deep(30);
        var isMixed = readsWithNewtonsoft != writesWithNewtonsoft;
        var written = "";
        var bytes = Allocated(() => written = Write(Read(json, readsWithNewtonsoft), writesWithNewtonsoft));
        written.ShouldBe(json);

        // Newtonsoft.Json has to spell each level of another serializer's text once more.
        bytes.ShouldBeLessThan(isMixed ? 6 * Budget : Budget);
    }

    [Fact]
    public void So_it_does_where_each_level_has_a_property_in_two_spellings()
    {
        var json = Node.Deep(30, """{"$type":"New","kids":[],"Kids":[@]}""");
        var node = JsonSerializer.Deserialize<Node>(json, AnyLetterCase);
        Allocated(() => JsonSerializer.Serialize(node, AnyLetterCase)).ShouldBeLessThan(2 * Budget);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_change_at_the_bottom_is_written_and_all_else_is_kept(bool isNewtonsoft)
    {
        const string Template = """{"$type":"A","Kids":[{"x":1.0,"$type":"B","Kids":[{"$type":"C","Kids":[@]},{"$type":"D","y":1e2}]}]}""";
        var node = Read(Template.Replace("@", ""), isNewtonsoft);
        node.Kids[0].Kids[0].Kids.Add(node.Kids[0].Kids[1]);
        Write(node, isNewtonsoft).ShouldBe(Template.Replace("@", """{"$type":"D","y":1e2}"""));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_known_case_between_unknown_ones_keeps_what_it_does_not_know(bool isNewtonsoft)
    {
        const string Json = """{"$type":"A","Kids":[{"$type":"Leaf","Value":1,"more":2,"Kids":[{"$type":"B","Kids":[],"z":1.50}]}]}""";
        Write(Read(Json, isNewtonsoft), isNewtonsoft).ShouldBe(Json);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Nesting_past_the_limit_is_refused_at_once(bool isNewtonsoft)
    {
        var json = Node.Deep(1500);
        Exception error = null;
        var bytes = Allocated(() =>
            error = Record.Exception(() => isNewtonsoft ? Read(json, true) : JsonSerializer.Deserialize<Node>(json, Unlimited)));
        error.ShouldNotBeNull().Message.ShouldContain("1000");
        bytes.ShouldBeLessThan(Budget / 4);
    }

    private static Node Read(string json, bool isNewtonsoft) =>
        isNewtonsoft ? JsonConvert.DeserializeObject<Node>(json, Settings) : JsonSerializer.Deserialize<Node>(json);

    private static string Write(Node node, bool isNewtonsoft) =>
        isNewtonsoft ? JsonConvert.SerializeObject(node, Settings) : JsonSerializer.Serialize(node);

    private long Allocated(Action action)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        output.WriteLine($"{bytes / 1_000_000} MB");
        return bytes;
    }
}
