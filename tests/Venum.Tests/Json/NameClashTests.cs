using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Shapes;

namespace Venum.Tests.Json;

/// <summary>A name in a document goes to what it is meant for, and not to something near it.</summary>
public partial class NameClashTests
{
    [Fact]
    public void A_groups_fallback_does_not_stand_for_a_case_outside_it() =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Entry.Draft>("""{"$type":"Post"}"""));

    [Fact]
    public void It_stands_for_an_unknown_case() =>
        JsonSerializer.Deserialize<Entry.Draft>("""{"$type":"Poll"}""").ShouldBeOfType<Entry.Draft.Other>();

    [Fact]
    public void The_shape_says_the_same() => ((UnionShape)TypeShape.Of(typeof(Entry.Draft))).Find("Post").ShouldBeNull();

    [Fact]
    public void Extension_data_gets_the_names_of_generated_properties()
    {
        const string Json = """{"$type":"Post","tag":"news","isPost":1,"isDraft":2}""";
        var read = JsonSerializer.Deserialize<Entry>(Json, JsonSerializerOptions.Web);
        JsonSerializer.Serialize(read, JsonSerializerOptions.Web).ShouldBe(Json);
    }

    [DiscriminatedUnion]
    public partial record Entry
    {
        partial record Post
        {
            [JsonExtensionData]
            public Dictionary<string, JsonElement> Rest { get; init; }
        }

        [DiscriminatedUnion]
        partial record Draft
        {
            partial record Note;

            [VenumFallback]
            partial record Other;
        }
    }
}
