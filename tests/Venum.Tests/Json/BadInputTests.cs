using System.Text;
using System.Text.Json;
using CsCheck;
using Venum.Unions;

namespace Venum.Tests.Json;

public class BadInputTests
{
    private const string Shapes = "Accepted names: 'Circle', 'Rectangle', 'Empty'.";
    private const string Lights = "Accepted names: 'Red', 'Amber', 'Green'.";

    private static readonly JsonSerializerOptions Unlimited = new() { MaxDepth = 1_000_000 };

    [Theory]
    [InlineData("""{"Map":{"Yes":{"Radius":1}}}""", "$.Map.Yes", Shapes)]
    [InlineData("""{"Map":{"Yes":{"$type":"Oval"}}}""", "$.Map.Yes", Shapes)]
    [InlineData("""{"Map":{"Yes":{"$type":0}}}""", "$.Map.Yes", Shapes)]
    [InlineData("""{"Map":{"Yes":"Empty"}}""", "$.Map.Yes", Shapes)]
    [InlineData("""{"Map":{"Yes":{"$type":"Circle","Radius":1,"$type":"Circle"}}}""", "$.Map.Yes", "two tags")]
    [InlineData("""{"Map":{"Yes":{"$type":"Empty","$type":"Circle"}}}""", "$.Map.Yes.$type", Shapes)]
    [InlineData("""{"Map":{"Yes":null,"yes":null}}""", "$.Map.yes", "Two keys")]
    [InlineData("""{"Venum":1}""", "$.Venum", "found a number")]
    [InlineData("""{"Set":["Red",["Blue"]]}""", "$.Set[1]", Lights)]
    [InlineData("""{"Set":null}""", "$.Set", Lights)]
    [InlineData("""{"ByKey":{"Blue":1}}""", "$.ByKey.Blue", Lights)]
    [InlineData(
        """{"Union":{"Tail":{"Head":{"Mood":"Blue","kind":"Cat"},"$type":"Link"},"$type":"Link"}}""",
        "$.Union.Tail.Head.Mood",
        Lights)]
    [InlineData("""{"Union":{"$type":"Link","Head":{"kind":"Cat","Age":"old"}}}""", "$.Union.Head.Age", "number")]
    [InlineData("""{"Variant":{"$type":3,"value":1}}""", "$.Variant", "Accepted tags: 0 (Int32), 1 (String), 2 (Shape).")]
    [InlineData("""{"Variant":{"$type":0}}""", "$.Variant", "has no value")]
    [InlineData("""{"Variant":{"$type":0,"value":1,"$type":1}}""", "$.Variant.$type", "two tags")]
    [InlineData("""{"Results":[{"$type":"Ok","value":{"value":null,"$type":"Whole"}}]}""", "$.Results[0].value.value", "Int64")]
    public void An_error_gives_the_path_from_the_root_and_what_is_accepted(string json, string path, string advice)
    {
        var message = Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Everything>(json)).Message;
        message.ShouldContain($"Path: {path} |");
        message.ShouldContain(advice);
    }

    [Fact]
    public void Where_the_root_is_a_union_the_Path_property_is_complete_too() =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Chain<int[]>>("""{"$type":"Link","Head":[1,true]}"""))
            .Path.ShouldBe("$.Head[1]");

    [Fact]
    public void A_fallback_does_not_hide_a_second_tag() =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<FormatTests.Message>("""{"$type":"New","a":[],"$type":"Pair"}"""))
            .Message.ShouldContain("two tags");

    [Theory]
    [InlineData(typeof(Shape.Circle), """{"$type":"Empty"}""")]
    [InlineData(typeof(Animal.Pet), """{"kind":"Fish"}""")]
    [InlineData(typeof(Light.Red), "\"Green\"")]
    public void Another_cases_tag_is_refused_where_one_case_is_expected(Type type, string json) =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize(json, type));

    [Theory]
    [InlineData("""{"Some":"@"}""")]
    [InlineData("""{"Some":"\u0041@"}""")]
    [InlineData("""{"Union":{"$type":"@"}}""")]
    [InlineData("""{"Union":{"$type":"End","$type":"@"}}""")]
    [InlineData("""{"Map":{"@":null}}""")]
    public void A_huge_name_gets_a_short_message(string json) =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Everything>(json.Replace("@", new string('x', 20_000_000))))
            .Message.Length.ShouldBeLessThan(400);

    [Fact]
    public void What_is_within_MaxDepth_is_read_and_written()
    {
        JsonSerializer.Deserialize<Chain<int>>(Nested(64)).ShouldBe(Chain(64));
        JsonSerializer.Deserialize<Chain<int>>(JsonSerializer.Serialize(Chain(63))).ShouldBe(Chain(63));
    }

    [Fact]
    public void What_is_beyond_MaxDepth_is_refused()
    {
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Chain<int>>(Nested(65)));
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Chain(65)));
    }

    [Fact]
    public void No_depth_overflows_the_stack()
    {
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Chain<int>>(Nested(200_000), Unlimited))
            .Message.Length.ShouldBeLessThan(2000);
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Chain(200_000), Unlimited));
    }

    [Fact]
    public void Mutated_documents_are_read_or_refused_with_a_JsonException()
    {
        string[] splices = ["", "null", "1e999", "\"\"", "[]", "{}", "\"$type\":0,", "\"value\":", "\\ud800", "\"", ",", "true", "-1"];
        var refused = 0;
        Gen.Select(Everything.Any, Gen.Int[0, 100_000], Gen.Int[0, 12], Gen.OneOfConst(splices), Gen.Bool).Holds(sample =>
        {
            var (value, at, length, splice, breakEncoding) = sample;
            var json = JsonSerializer.Serialize(value);
            at %= json.Length;
            var bytes = Encoding.UTF8.GetBytes(json.Remove(at, Math.Min(length, json.Length - at)).Insert(at, splice));
            bytes[at / 2] = breakEncoding && length == 0 ? (byte)0xC3 : bytes[at / 2];
            var error = Record.Exception(() => JsonSerializer.Deserialize<Everything>(bytes));
            (error is null or JsonException).ShouldBeTrue($"{Encoding.UTF8.GetString(bytes)}\n{error}");
            refused += error is null ? 0 : 1;
        }, count: 4000);
        refused.ShouldBeInRange(2000, 3999);

        // An error leaves nothing behind on the thread.
        JsonSerializer.Deserialize<Optional<Shape>>("""{"$type":"Empty"}""").Get().ShouldBe(Shape.Empty.Instance);
    }

    [Fact]
    public void A_syntax_error_inside_a_value_that_the_serializer_reads_has_the_line_of_the_document()
    {
        var error = Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Optional<List<int>>>("\n\n[1,\n2,\n?]"));
        error.LineNumber.ShouldBe(4);
    }

    private static string Nested(int depth)
    {
        var links = string.Concat(Enumerable.Repeat("""{"$type":"Link","Tail":""", depth - 1));
        return links + """{"$type":"End"}""" + new string('}', depth - 1);
    }

    private static Chain<int> Chain(int depth) =>
        Enumerable.Range(1, depth - 1).Aggregate(Chain<int>.End.Instance, (tail, _) => new Chain<int>.Link(0, tail));
}
