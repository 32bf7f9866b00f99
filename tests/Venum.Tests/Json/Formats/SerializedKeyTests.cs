using System.ComponentModel;
using System.Text.Json;
using Venum.Collections;

namespace Venum.Tests.Json.Formats;

public class SerializedKeyTests
{
    private static readonly Reply Gone = Reply.Gone.Instance;

    [Fact]
    public void The_key_is_the_form_everywhere_in_JSON()
    {
        var value = new Holder(Gone, Gone, VenumSet<Reply>.All, new() { [Gone] = Unit.MegaMetre.Instance }, new() { [Gone] = 1 });
        const string Json = """{"One":410,"Held":410,"Set":[200,410],"Map":{"410":"Mm"},"Counts":{"410":1}}""";
        JsonSerializer.Serialize(value).ShouldBe(Json);
        JsonSerializer.Serialize(JsonSerializer.Deserialize<Holder>(Json)).ShouldBe(Json);
    }

    [Theory]
    [InlineData("\"mm\"", "milli-metre")]
    [InlineData("\"Mm\"", "mega-metre")]
    [InlineData("\"mega-metre\"", "mega-metre")]
    [InlineData("\"MM\"", "unknown")]
    public void A_key_or_a_name_is_read_exactly(string json, string name) => JsonSerializer.Deserialize<Unit>(json).Name.ShouldBe(name);

    [Theory]
    [InlineData("404", "'404' is not a value of Reply. Accepted values: '200', '410'.")]
    [InlineData("200.0", "Expected a whole number")]
    [InlineData("true", "Expected a whole number")]
    public void Anything_else_is_bad_input(string json, string message) =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Reply>(json)).Message.ShouldContain(message);

    [Theory]
    [InlineData("410")]
    [InlineData(" 410 ")]
    [InlineData("gone")]
    public void Text_binds_by_key_or_by_name(string text)
    {
        Reply.Parse(text).ShouldBe(Gone);
        Reply.Parse(System.Text.Encoding.UTF8.GetBytes(text)).ShouldBe(Gone);
        VenumSet<Reply>.Parse($"200,{text}").ShouldBe(VenumSet<Reply>.All);
    }

    [Fact]
    public void A_link_gets_the_key() => TypeDescriptor.GetConverter(typeof(Reply)).ConvertToInvariantString(Gone).ShouldBe("410");

    private sealed record Holder(Reply One, object Held, VenumSet<Reply> Set, VenumMap<Reply, Unit> Map, Dictionary<Reply, int> Counts);
}
