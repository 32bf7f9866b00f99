using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Unions;

namespace Venum.Tests.Json;

/// <summary>C# 15 unions around Venum's types, and inside them.</summary>
public partial class NativeUnionTests
{
    private static readonly JsonSerializerOptions Classified = new() { TypeClassifiers = { new VenumJsonClassifier() } };

    [Theory]
    [InlineData("5", typeof(int))]
    [InlineData("\"Left\"", typeof(Side.Left))]
    public void The_attribute_lets_a_union_of_a_venum_be_read(string json, Type held)
    {
        var read = JsonSerializer.Deserialize<Marked>(json);
        (read.Value.GetType(), JsonSerializer.Serialize(read)).ShouldBe((held, json));
    }

    [Fact]
    public void It_does_so_in_a_source_generated_context() =>
        JsonSerializer.Deserialize("5", MarkedContext.Default.Marked).Value.ShouldBe(5);

    [Theory]
    [InlineData("\"Red\"", typeof(Light.Red))]
    [InlineData("\"Blue\"", typeof(string))]
    [InlineData("""{"$type":"Circle","Radius":2}""", typeof(Shape.Circle))]
    [InlineData("""{"X":1}""", typeof(Point))]
    [InlineData("""[["Red"]]""", typeof(Mixed[]))]
    public void The_options_tell_cases_of_one_kind_apart(string json, Type held)
    {
        var read = JsonSerializer.Deserialize<Mixed>(json, Classified);
        (read.Value.GetType(), JsonSerializer.Serialize(read, Classified)).ShouldBe((held, json));
    }

    [Theory]
    [InlineData("true", "True")]
    [InlineData("""{"Y":1}""", "lacks 'X'")]
    public void A_value_of_no_case_is_refused(string json, string reason) =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Mixed>(json, Classified)).Message.ShouldContain(reason);

    [Theory]
    [InlineData("\"Left\"", typeof(Marked))]
    [InlineData("\"Up\"", typeof(string))]
    public void A_venum_in_a_nested_union_is_found_too(string json, Type held) =>
        JsonSerializer.Deserialize<Nest>(json, Classified).Value.ShouldBeOfType(held);

    [Fact]
    public void A_value_of_two_cases_is_refused() =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Numbers>("1", Classified)).Message.ShouldContain("fits both");

    [Fact]
    public void A_union_without_any_of_Venums_types_is_left_to_the_serializer() =>
        new JsonSerializerOptions(JsonSerializerOptions.Default) { TypeClassifiers = { new VenumJsonClassifier() } }
            .GetTypeInfo<Plain>().TypeClassifier.ShouldBeNull();

    [Theory]
    [InlineData("1", 0)]
    [InlineData("true", 0)]
    [InlineData("\"text\"", 1)]
    public void Inside_an_untagged_variant_a_union_has_the_kinds_of_its_cases(string json, int index)
    {
        var read = JsonSerializer.Deserialize<Loose>(json);
        (read.Index, JsonSerializer.Serialize(read)).ShouldBe((index, json));
    }

    [Theory]
    [InlineData("1", typeof(Setting.Simple))]
    [InlineData("\"text\"", typeof(Setting.Named))]
    public void So_it_has_inside_an_untagged_case(string json, Type held)
    {
        var read = JsonSerializer.Deserialize<Setting>(json);
        (read.GetType(), JsonSerializer.Serialize(read)).ShouldBe((held, json));
    }

    [JsonUnion(TypeClassifier = typeof(VenumJsonClassifier))]
    public union Marked(Side, int);

    [Venum]
    public abstract partial record Side
    {
        public partial record Left;
    }

    public union Mixed(Light, string, Shape, Point, Mixed[]);

    public union Nest(Marked, string);

    public union Numbers(Light, int, long);

    public union Plain(int, bool);

    public sealed record Point(int X);

    [Variant<Plain, string>(Tagging = Tagging.None)]
    public partial struct Loose;

    [DiscriminatedUnion(Tagging = Tagging.None, Fields = CaseFields.Unwrapped)]
    public partial record Setting
    {
        partial record Simple(Plain Value);
        partial record Named(string Value);
    }

    [JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)])]
    [JsonSerializable(typeof(Marked))]
    private sealed partial class MarkedContext : JsonSerializerContext;
}
