using System.Text.Json;

namespace Venum.Tests.Json.Formats;

public partial class StrictTests
{
    private static readonly JsonSerializerOptions Strict = JsonSerializerOptions.Strict;

    [Theory]
    [InlineData("""{"New":{"a":1,"a":2}}""")]
    [InlineData("""{"New":[{"b":{"a":1,"\u0061":2}}]}""")]
    public void A_duplicate_key_in_an_unknown_case_is_refused(string json) =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Keyed>(json, Strict)).Message.ShouldContain("'a' twice");

    [Fact]
    public void The_same_key_in_two_objects_is_not()
    {
        const string Json = """{"New":{"a":{"a":1,"b":1},"b":2}}""";
        JsonSerializer.Serialize(JsonSerializer.Deserialize<Keyed>(Json, Strict), Strict).ShouldBe(Json);
    }

    [Fact]
    public void Null_in_a_named_variant_is_not_read()
    {
        var error = Should.Throw<JsonException>(() => JsonSerializer.Deserialize<KeyedCell>("""{"text":null}""", Strict));
        error.Message.ShouldContain("not nullable. Path: $.text");
    }

    [Fact]
    public void Nor_is_it_written() => Should.Throw<JsonException>(() => JsonSerializer.Serialize(KeyedCell.FromText(null), Strict));

    [Fact]
    public void A_generic_variant_may_hold_null_since_its_annotations_are_unknown() =>
        JsonSerializer.Deserialize<Venum.Unions.Variant<int, string>>("""{"$type":1,"value":null}""", Strict).IsT1.ShouldBeTrue();

    [Theory]
    [InlineData(typeof(Series), """{"$type":"Points","Values":[1,NaN]}""", "$.Values[1]")]
    [InlineData(typeof(Series), """{"Values":[1,NaN],"$type":"Points"}""", "$.Values[1]")]
    [InlineData(typeof(Series), """{"$type":"Points","Values":[1,"NaN"]}""", "$.Values[1]")]
    [InlineData(typeof(Series[]), """[{"$type":"Points","Values":[1,NaN]}]""", "$[0].Values[1]")]
    [InlineData(typeof(Beside), """{"t":"Box","c":[1,NaN]}""", "$.c[1]")]
    [InlineData(typeof(Keyed), """{"New":{"a b":[{"x":NaN}]}}""", "$.New['a b'][0].x")]
    public void A_syntax_error_in_a_case_has_its_full_path_and_its_position_once(Type type, string json, string path)
    {
        foreach (var options in new[] { Strict, JsonSerializerOptions.Default })
        {
            var message = Should.Throw<JsonException>(() => JsonSerializer.Deserialize(json, type, options)).Message;
            message.ShouldContain($"Path: {path} |", Case.Sensitive, message);
            message.Split("LineNumber").Length.ShouldBe(2, message);
        }
    }

    [DiscriminatedUnion]
    public partial record Series
    {
        partial record Points(double[] Values);
    }
}
