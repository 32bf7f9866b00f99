using System.Text.Json;

namespace Venum.Tests.Json.Formats;

public partial class UnknownCaseTests
{
    private const string Odd = """{"z":1.50,"a":[1e400,-0,123456789012345678901234567890],"z":null}""";

    [Theory]
    [InlineData(typeof(Beside), $$"""{"c":{{Odd}},"more":1,"t":"New"}""", "New")]
    [InlineData(typeof(Beside), """{"t":"Other"}""", "Other")]
    [InlineData(typeof(Beside.Other), """{"t":"New"}""", "New")]
    [InlineData(typeof(Keyed), $$"""{"New":{{Odd}}}""", "New")]
    [InlineData(typeof(Keyed), "\"New\"", "New")]
    [InlineData(typeof(Numbered), $$"""{"Original":{{Odd}},"op":99999999999}""", "99999999999")]
    public void It_is_written_back_as_it_was_read(Type type, string json, string tag)
    {
        var value = JsonSerializer.Deserialize(json, type);
        ((UnknownCase)((dynamic)value).Original).Tag.ShouldBe(tag);
        JsonSerializer.Serialize(value, type).ShouldBe(json);
        JsonSerializer.Serialize(value).ShouldBe(json);
    }

    [Theory]
    [InlineData("""{"a":100,"b":"é"}""", """{ "b": "\u00e9", "a": 1.0e2 }""", true)]
    [InlineData("0", "-0.0", true)]
    [InlineData("0.010", "1E-2", true)]
    [InlineData("9007199254740993", "9007199254740992", false)]
    [InlineData("10", "1", false)]
    [InlineData("[1,2]", "[2,1]", false)]
    [InlineData("[[],[]]", "[[[]]]", false)]
    [InlineData("\"1\"", "1", false)]
    public void Two_are_equal_if_their_JSON_means_the_same(string left, string right, bool areEqual)
    {
        Keyed[] values = [.. new[] { left, right }.Select(content => JsonSerializer.Deserialize<Keyed>($$"""{"New":{{content}}}"""))];
        values.ToHashSet().Count.ShouldBe(areEqual ? 1 : 2);
    }

    [Fact]
    public void It_shows_the_properties_that_all_cases_share() =>
        JsonSerializer.Deserialize<Numbered>("""{"op":7,"Id":3}""").Id.ShouldBe(3);

    [Theory]
    [InlineData("""{"Id":3,"x":1.0,"op":7}""", """{"Id":4,"x":1.0,"op":7}""")]
    [InlineData("""{"op":7}""", """{"op":7,"Id":4}""")]
    public void A_change_to_one_of_those_is_written(string json, string expected) =>
        JsonSerializer.Serialize(JsonSerializer.Deserialize<Numbered>(json) with { Id = 4 }).ShouldBe(expected);

    [Fact]
    public void One_that_other_options_have_added_again_is_written_once()
    {
        var stored = JsonSerializer.Deserialize<Numbered>("""{"Id":2,"op":7,"id":1}""");
        JsonSerializer.Serialize(stored, JsonSerializerOptions.Web).ShouldBe("""{"id":2,"op":7}""");
    }

    [Fact]
    public void Unknown_cases_inside_those_do_not_double_the_work()
    {
        var json = Enumerable.Range(0, 30).Aggregate("", (inner, _) => $$"""{"Replies":[{{inner}}],"$type":"New"}""");
        JsonSerializer.Serialize(JsonSerializer.Deserialize<Post>(json)).ShouldBe(json);
    }

    [Theory]
    [InlineData("Circle", """{"Circle":2}""")]
    [InlineData("Old", """{"New":2}""")]
    [InlineData("New", "5")]
    public void One_that_would_not_come_back_is_not_written(string tag, string json) =>
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Keyed.Other(new UnknownCase(tag, JsonElement.Parse(json)))));

    [Fact]
    public void Text_that_could_not_be_written_back_is_bad_input() =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Keyed>("""{"New":"\ud800"}"""));

    [Fact]
    public void By_itself_it_keeps_its_tag_beside_its_JSON()
    {
        var original = new UnknownCase("New", JsonElement.Parse(Odd));
        JsonSerializer.Deserialize<UnknownCase>(JsonSerializer.Serialize(original)).ShouldBe(original);
    }

    [DiscriminatedUnion]
    public partial record Post
    {
        public List<Post> Replies { get; init; } = [];

        partial record Note;

        [VenumFallback]
        partial record Other(UnknownCase Original);
    }
}
