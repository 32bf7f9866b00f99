using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Unions;

namespace Venum.Tests.Json;

/// <summary>The serializer's options, modifiers and contexts around Venum's types.</summary>
public partial class OptionsTests
{
    private static readonly JsonSerializerOptions IgnoringCycles = new() { ReferenceHandler = ReferenceHandler.IgnoreCycles };
    private static readonly JsonSerializerOptions Preserving = new() { ReferenceHandler = ReferenceHandler.Preserve };
    private static readonly JsonSerializerOptions BareResolver =
        new(JsonSerializerDefaults.Web) { TypeInfoResolver = LevelContext.Default };

    [Theory]
    [InlineData("""{"$type":"Retry","Small":1}""")]
    [InlineData("""{"Small":1,"$type":"Retry"}""")]
    [InlineData("""{"Text":"none","$type":"Retry","Small":1}""")]
    public void Through_a_context_the_order_of_keys_changes_no_value(string json) =>
        JsonSerializer.Deserialize(json, TreeContext.Default.Tree)
            .ShouldBe(JsonSerializer.Deserialize("""{"$type":"Retry","Small":1,"Text":"none"}""", TreeContext.Default.Tree));

    [Theory]
    [InlineData("""{"$type":"Circle","Radius":1}""")]
    [InlineData("""{"x":0,"Radius":1,"$type":"Circle"}""")]
    public void A_modifier_may_create_the_object(string json)
    {
        var made = new Shape.Circle(0);
        var options = Modified(contract => contract.CreateObject = () => made);
        JsonSerializer.Deserialize<Shape>(json, options).ShouldBeSameAs(made);
    }

    [Fact]
    public void A_modifier_that_renames_properties_leaves_one_tag()
    {
        var options = Modified(contract => contract.Properties.ToList().ForEach(property => property.Name = "x" + property.Name));
        JsonSerializer.Serialize<Shape>(new Shape.Circle(2), options).ShouldBe("""{"$type":"Circle","xRadius":2}""");
    }

    [Fact]
    public void A_modifier_that_filters_properties_leaves_one_tag()
    {
        var options = Modified(contract => contract.Properties.ToList().ForEach(property => property.ShouldSerialize = (_, _) => false));
        JsonSerializer.Serialize<Shape>(new Shape.Circle(2), options).ShouldBe("""{"$type":"Circle"}""");
    }

    [Fact]
    public void The_fallback_gets_the_properties_that_all_cases_share() =>
        JsonSerializer.Deserialize<Event>("""{"Id":7,"Else":[1],"$type":"New"}""").ShouldBe(new Event.Other { Id = 7 });

    [Fact]
    public void A_cycle_through_a_union_is_refused_with_a_remedy_that_works()
    {
        var box = new Holder();
        box.Event = new Event.Holding(box);
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(box, IgnoringCycles))
            .Message.ShouldContain("break the cycle with [JsonIgnore]");
    }

    [Fact]
    public void Preserving_references_into_an_optional_is_refused() =>
        Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize(new { A = Optional.Some(new List<int>()) }, Preserving))
            .Message.ShouldContain("Optional<List<Int32>> cannot preserve references");

    [Fact]
    public void An_optional_number_needs_no_references() =>
        JsonSerializer.Serialize(new { A = Optional.Some(5) }, Preserving).ShouldBe("""{"$id":"1","A":5}""");

    [Fact]
    public void A_venum_that_a_context_takes_for_an_object_is_not_written() =>
        Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize(Level.Low.Instance, BareResolver))
            .Message.ShouldContain("[JsonConverter(");

    [Fact]
    public void A_venum_whose_declaration_has_the_converter_needs_nothing_else() =>
        JsonSerializer.Serialize<object>(Marked.Low.Instance, BareResolver).ShouldBe("\"Low\"");

    [Fact]
    public void An_attribute_that_cannot_stand_on_a_union_is_refused_by_name() =>
        Should.Throw<InvalidOperationException>(() => JsonSerializer.Deserialize<Picky>("{}"))
            .Message.ShouldContain("cannot stand on Picky");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_strict_case_works_as_its_own_type_where_the_options_list_the_converter(bool followsContext)
    {
        var reflection = new DefaultJsonTypeInfoResolver();
        var options = new JsonSerializerOptions
        {
            Converters = { new VenumJsonConverter() },
            TypeInfoResolver = followsContext ? JsonTypeInfoResolver.Combine(LevelContext.Default, reflection) : reflection,
        };
        JsonSerializer.Serialize<object>(Event.Exact(), options).ShouldBe("""{"$type":"Exact","Id":0}""");
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Event.Exact>("""{"$type":"Exact","x":1}""", options));
    }

    [Theory]
    [InlineData(typeof(Shape), "{\"$type\":\"Circle\",\n\n\"Radius\":true}")]
    [InlineData(typeof(Tree), "{\n\n\"$type\":\"Strict\",\"Small\":true}")]
    public void A_bad_value_in_a_root_union_has_its_line(Type type, string json) =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize(json, type)).LineNumber.ShouldBe(2);

    private static JsonSerializerOptions Modified(Action<JsonTypeInfo> modify) => new()
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(contract =>
        {
            if (contract.Kind == JsonTypeInfoKind.Object)
            {
                modify(contract);
            }
        }),
    };

    [DiscriminatedUnion]
    public partial record Event
    {
        public int Id { get; init; }

        partial record Holding(Holder Holder);

        [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
        partial record Exact;

        [VenumFallback]
        partial record Other;
    }

#pragma warning disable VENUM302 // The run-time refusal is under test.
    [DiscriminatedUnion]
    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    public partial record Picky
    {
        partial record Only;
    }
#pragma warning restore VENUM302

    [Venum]
    public abstract partial record Level
    {
        partial record Low;
    }

    [Venum]
    [JsonConverter(typeof(VenumJsonConverter))]
    public partial record Marked
    {
        partial record Low;
    }

    public class Holder
    {
        public Event Event { get; set; }
    }

    [JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)])]
    [JsonSerializable(typeof(Level))]
    [JsonSerializable(typeof(Marked))]
    [JsonSerializable(typeof(object))]
    private sealed partial class LevelContext : JsonSerializerContext;
}
