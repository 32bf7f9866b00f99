using System.Text.Json;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.Json;

/// <summary>Variants that are written as their bare value.</summary>
public class UntaggedVariantTests
{
    private static readonly JsonSerializerOptions Untagged = new() { Converters = { new UntaggedVariantJsonConverter() } };

    [Fact]
    public void An_untagged_null_is_not_written() =>
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Variant<int, string>.FromT1(null), Untagged));

    [Fact]
    public void The_untagged_form_picks_by_kind()
    {
        const string Json = """["5",5,true,["Red"],{"$type":"Empty"}]""";
        var values = JsonSerializer.Deserialize<Variant<string, double, bool, VenumSet<Light>, Shape>[]>(Json, Untagged);
        values.Select(value => value.Index).ShouldBe([0, 1, 2, 3, 4]);
        JsonSerializer.Serialize(values, Untagged).ShouldBe(Json);
    }

    [Fact]
    public void The_untagged_form_lists_the_kinds_that_it_accepts() =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Variant<string, int>>("[]", Untagged))
            .Message.ShouldContain("Accepted: String (String), Int32 (Number)");

    [Fact]
    public void The_untagged_form_refuses_cases_that_look_alike()
    {
        Should.Throw<NotSupportedException>(() => JsonSerializer.Deserialize<Variant<int, double>>("1", Untagged))
            .Message.ShouldContain("Int32 and Double");
        Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize<Variant<Light, Guid>>(Guid.Empty, Untagged));
    }
}
