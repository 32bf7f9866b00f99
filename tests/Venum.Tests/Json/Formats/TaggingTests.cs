using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Unions;

namespace Venum.Tests.Json.Formats;

public class TaggingTests
{
    private static readonly JsonSerializerOptions WithConverter = new() { Converters = { new VenumJsonConverter() } };
    private static readonly JsonSerializerOptions WithCounter = new() { Converters = { new Counting() } };
    private static readonly JsonSerializerOptions HidingHeight =
        new() { TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { HideHeight } } };
    private static readonly JsonSerializerOptions Untagged = new() { Converters = { new UntaggedVariantJsonConverter() } };

    private static readonly Dictionary<string, object> Written = new()
    {
        ["""{"t":"Circle","c":{"Radius":2}}"""] = Beside.Circle(2),
        ["""{"t":"Empty"}"""] = Beside.Empty(),
        ["""{"t":"Box","c":[3,4]}"""] = Beside.Box(3, 4),
        ["""{"t":"Day","c":"Friday"}"""] = Beside.Day(DayOfWeek.Friday),
        ["""{"Circle":2}"""] = Keyed.Circle(2),
        ["""{"Box":[3,"4"]}"""] = Keyed.Box(3, 4),
        ["""{"Label":{"Text":"a","Inner":"Empty"}}"""] = Keyed.Label("a", Keyed.Empty()),
        ["\"Empty\""] = Keyed.Empty(),
        ["""{"Radius":2}"""] = Bare.Circle(2),
        ["""{"Radius":2,"Hole":1}"""] = Bare.Ring(2, 1),
        ["""["a",{}]"""] = Bare.Pair(Bare.Text("a"), Bare.Empty()),
        ["""{"op":1,"From":"a","Id":0}"""] = Numbered.Ping("a"),
        ["""{"op":-2,"Id":0}"""] = Numbered.Stop(),
        ["""{"whole_number":5}"""] = new KeyedCell(5),
        ["\"Red\""] = new OpenChoice(Light.Red.Instance),
        ["\"red\""] = new OpenChoice("red"),
        ["410"] = new OpenChoice(Reply.Gone.Instance),
        ["418"] = new OpenChoice(418),
    };

    public static TheoryData<string> Documents => [.. Written.Keys];

    [Theory]
    [MemberData(nameof(Documents))]
    public void A_value_has_one_form_whatever_type_it_is_declared_as(string json)
    {
        var value = Written[json];
        foreach (var options in new[] { JsonSerializerOptions.Default, WithConverter })
        {
            JsonSerializer.Serialize(value, options).ShouldBe(json);
            JsonSerializer.Serialize(value, UnionOf(value), options).ShouldBe(json);
            JsonSerializer.Deserialize(json, value.GetType(), options).ShouldBe(value);
            JsonSerializer.Deserialize(json, UnionOf(value), options).ShouldBe(value);
        }
    }

    [Theory]
    [InlineData("""{"c":{"Radius":2},"x":1,"t":"Circle"}""", """{"t":"Circle","c":{"Radius":2}}""")]
    [InlineData("""{"t":"Empty","c":[]}""", """{"t":"Empty"}""")]
    [InlineData("""{"Empty":null}""", "\"Empty\"")]
    [InlineData("""{"Hole":1,"Extra":0,"Radius":2}""", """{"Radius":2,"Hole":1}""")]
    [InlineData("""{"From":"a"}""", """{"op":1,"From":"a","Id":0}""")]
    [InlineData("""{"From":"a","op":1}""", """{"op":1,"From":"a","Id":0}""")]
    public void Other_spellings_are_read(string json, string usual) =>
        JsonSerializer.Deserialize(json, UnionOf(Written[usual])).ShouldBe(Written[usual]);

    [Fact]
    public void A_parameter_with_a_default_may_be_left_out() =>
        JsonSerializer.Deserialize<Beside>("""{"t":"Box","c":[3]}""").ShouldBe(Beside.Box(3));

    [Theory]
    [InlineData(typeof(Beside), """{"t":"Circle"}""", "has no c.", "$[0]")]
    [InlineData(typeof(Beside), """{"t":"Circle","c":null}""", "is an object, but found null", "$[0].c")]
    [InlineData(typeof(Beside), """{"t":"Circle","c":{"Radius":"x"}}""", "could not be converted", "$[0].c.Radius")]
    [InlineData(typeof(Beside), """{"t":"Box","c":[]}""", "found none for 'Width'", "$[0].c")]
    [InlineData(typeof(Beside), """{"t":"Box","c":[1,2,3]}""", "1 to 2 values, but found more", "$[0].c[2]")]
    [InlineData(typeof(Beside), """{"t":"Box","c":[1,true]}""", "could not be converted", "$[0].c[1]")]
    [InlineData(typeof(Beside), """{"t":"New","t":"Empty"}""", "has two tags", "$[0].t")]
    [InlineData(typeof(Beside), """{"t":1}""", "Expected a name", "$[0]")]
    [InlineData(typeof(Beside.Circle), """{"t":"Empty"}""", "only 'Circle' is accepted", "$[0]")]
    [InlineData(typeof(Keyed), "\"Circle\"", "lacks the content", "$[0]")]
    [InlineData(typeof(Keyed), "{}", "has no key", "$[0]")]
    [InlineData(typeof(Keyed), """{"New":1,"Circle":2}""", "has a second key", "$[0].Circle")]
    [InlineData(typeof(Keyed), """{"Label":{"Inner":{"Circle":"x"}}}""", "could not be converted", "$[0].Label.Inner.Circle")]
    [InlineData(typeof(Bare), """{"Width":3}""", "Box lacks 'Height'; Bar lacks 'Color'.", "$[0]")]
    [InlineData(typeof(Bare), """{"Width":3,"Height":4,"Color":"red"}""", "fits both Box and Bar", "$[0]")]
    [InlineData(typeof(Bare), """["a",["b"]]""", "Pair is an array of 2 values", "$[0][1]")]
    [InlineData(typeof(Bare), "true", "No case of Bare is a boolean", "$[0]")]
    [InlineData(typeof(Numbered), """{"op":"1"}""", "Accepted tags: 1 (Ping), -2 (Stop).", "$[0]")]
    [InlineData(typeof(Numbered), """{"op":1.0}""", "unknown tag, '1.0'", "$[0]")]
    [InlineData(typeof(Numbered), """{"op":1,"From":2}""", "could not be converted", "$[0].From")]
    [InlineData(typeof(Numbered.Ping), """{"op":-2}""", "only '1' is accepted", "$[0].op")]
    public void Bad_input_is_never_the_fallback_and_has_its_path(Type type, string json, string reason, string path)
    {
        var error = Should.Throw<JsonException>(() => JsonSerializer.Deserialize($"[{json}]", type.MakeArrayType()));
        error.Message.ShouldContain(reason);
        (error.Message.Contains($"Path: {path} |") || error.Path == path).ShouldBeTrue(error.Message);
    }

    [Fact]
    public void An_untagged_case_that_would_come_back_as_another_is_not_written() =>
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Bare.Ring(2))).Message.ShouldContain("would not read back");

    [Fact]
    public void Nor_is_one_that_would_come_back_as_null() =>
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Bare.Text(null))).Message.ShouldContain("null would not read back");

    [Theory]
    [InlineData("""{"X":1,"Y":2}""", 0)]
    [InlineData("""{"X":1}""", 1)]
    [InlineData("""{"X":1,"Y":2,"t":"Empty"}""", 2)]
    [InlineData("""{"op":-2}""", 3)]
    public void An_untagged_variant_chooses_among_objects(string json, int index) =>
        JsonSerializer.Deserialize<Variant<Point, Dictionary<string, int>, Beside, Numbered>>(json, Untagged).Index.ShouldBe(index);

    [Fact]
    public void Choosing_constructs_nothing_however_the_cases_nest()
    {
        static string Around(string inner) => $$"""{"Inner":{{inner}},"Late":{"Count":1} }""";
        var json = Enumerable.Range(0, 60).Aggregate("""{"Late":{"Count":1}}""", (inner, _) => Around(inner));
        JsonSerializer.Deserialize<Nesting>(json, WithCounter);
        ((Counting)WithCounter.Converters[0]).Reads.ShouldBe(61);
    }

    [Fact]
    public void Type_arguments_that_look_alike_are_refused_on_first_use() =>
        Should.Throw<NotSupportedException>(() => JsonSerializer.Deserialize<Either<int, long>>("1"))
            .Message.ShouldContain("Left and Right");

    [Fact]
    public void Null_is_no_likeness_in_a_union() =>
        JsonSerializer.Deserialize<Either<int?, bool?>>("true").ShouldBe(Either<int?, bool?>.Right(true));

    [Fact]
    public void A_wide_integer_is_a_number() =>
        JsonSerializer.Deserialize<Either<bool, Int128>>("5").ShouldBe(Either<bool, Int128>.Right(5));

    [Fact]
    public void A_value_that_a_modifier_hides_is_not_written_by_position() =>
        Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize(Beside.Box(3, 4), HidingHeight))
            .Message.ShouldContain("'Height' cannot be left out");

    private static void HideHeight(JsonTypeInfo contract)
    {
        foreach (var property in contract.Properties.Where(property => property.Name == "Height"))
        {
            property.ShouldSerialize = (_, _) => false;
        }
    }

    private static Type UnionOf(object value) => value.GetType().IsValueType ? value.GetType() : value.GetType().BaseType;

    private sealed class Counting : JsonConverter<int>
    {
        public int Reads { get; private set; }

        public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => ++Reads;

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) => writer.WriteNumberValue(value);
    }

    private sealed record Point(int X, int Y);
}

[DiscriminatedUnion(Tagging = Tagging.None)]
public partial record Nesting
{
    partial record First(Nesting Inner, bool Early);
    partial record Second(Nesting Inner, Nesting Late);
    partial record Last(Nesting Late);
    partial record Leaf(int Count);
}

[DiscriminatedUnion(Tagging = Tagging.None, Fields = CaseFields.Unwrapped)]
public partial record Either<TLeft, TRight>
{
    partial record Left(TLeft Value);
    partial record Right(TRight Value);
}
