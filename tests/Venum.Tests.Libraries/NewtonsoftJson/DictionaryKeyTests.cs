using Newtonsoft.Json;
using Venum.Unions;

namespace Venum.Tests.NewtonsoftJson;

public partial class DictionaryKeyTests
{
    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().AddVenum();

    [Fact]
    public void A_key_that_would_be_read_as_another_is_refused()
    {
        Refusal<Optional<string>>("a").ShouldContain("Optional<String> would be read back as other values");
        Refusal<Optional<object>>(Optional.None).ShouldContain("list of its pairs");
        Refusal<Result<int, string>>(1).ShouldContain("Result<Int32, String>");
        Refusal<Word>("a").ShouldContain("Word");
    }

    [Fact]
    public void A_key_that_comes_back_is_written()
    {
        RoundTrip<Variant<int, string>>("5").ShouldBe("5");
        RoundTrip<Plain>("a").ShouldBe(Plain.Text("a"));
    }

    [Fact]
    public void An_empty_dictionary_is_written_and_any_is_read()
    {
        JsonConvert.SerializeObject(new Dictionary<Optional<string>, int>(), Settings).ShouldBe("{}");
        JsonConvert.DeserializeObject<Dictionary<Optional<string>, int>>("""{"a":1}""", Settings).Keys.ShouldBe([Optional.Some("a")]);

        var holder = JsonConvert.DeserializeObject<Holder>("""{"Kept":{"a":1},"Made":{"b":2},"Last":3}""", Settings);
        (holder.Kept["a"], holder.Made["b"], holder.Last).ShouldBe((1, 2, 3));
    }

    [Fact]
    public void A_converter_for_the_dictionary_wins_wherever_it_stands()
    {
        var settings = new JsonSerializerSettings().AddVenum();
        settings.Converters.Add(new AsPairs());
        JsonConvert.SerializeObject(new Dictionary<Optional<string>, int> { ["a"] = 1 }, settings).ShouldBe("""[{"Key":"a","Value":1}]""");
    }

    private static string Refusal<TKey>(TKey key) => Should.Throw<JsonSerializationException>(() => RoundTrip(key)).Message;

    private static TKey RoundTrip<TKey>(TKey key)
    {
        var json = JsonConvert.SerializeObject(new Dictionary<TKey, int> { [key] = 1 }, Settings);
        return JsonConvert.DeserializeObject<Dictionary<TKey, int>>(json, Settings).Keys.Single();
    }

    public sealed class Holder
    {
        public Dictionary<Optional<string>, int> Kept { get; } = [];

        public IReadOnlyDictionary<Optional<string>, int> Made { get; set; }

        public int Last { get; set; }
    }

    [DiscriminatedUnion(ImplicitConversions = true)]
    public partial record Word
    {
        partial record Text(string Value);
    }

    [DiscriminatedUnion(ImplicitConversions = true)]
    public partial record Plain
    {
        partial record Text(string Value)
        {
            public override string ToString() => Value;
        }
    }

    private sealed class AsPairs : JsonConverter<Dictionary<Optional<string>, int>>
    {
        public override void WriteJson(JsonWriter writer, Dictionary<Optional<string>, int> value, JsonSerializer serializer) =>
            serializer.Serialize(writer, value.ToList());

        public override Dictionary<Optional<string>, int> ReadJson(
            JsonReader reader, Type objectType, Dictionary<Optional<string>, int> existingValue, bool hasExistingValue,
            JsonSerializer serializer) =>
            throw new NotSupportedException();
    }
}
