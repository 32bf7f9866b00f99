using System.Text.Json;
using System.Text.Json.Serialization;

namespace Venum.Tests.Json;

/// <summary>The serializer's own discriminators for C# 15's closed types never replace Venum's format.</summary>
public partial class ClosedTypeTests
{
    private const string Json = """{"Pet":{"kind":"Bird","Wings":2},"Size":"Small","Door":{"$type":"Shut"}}""";

    private static readonly Home Value = new(new Pet.Winged.Bird(2), Size.Small.Instance, Door.Shut.Instance);

    private static readonly JsonSerializerOptions Inferring = new() { InferClosedTypePolymorphism = true };

    [Fact]
    public void A_context_writes_them_as_ever() => JsonSerializer.Serialize(Value, HomeContext.Default.Home).ShouldBe(Json);

    [Fact]
    public void A_context_reads_them_as_ever() => JsonSerializer.Deserialize(Json, HomeContext.Default.Home).ShouldBe(Value);

    [Fact]
    public void So_does_reflection_without_the_option() => JsonSerializer.Deserialize<Home>(Json).ShouldBe(Value);

    [Fact]
    public void The_option_does_nothing_to_a_union_that_is_not_declared_closed() =>
        JsonSerializer.Serialize(Value.Door, Inferring).ShouldBe("""{"$type":"Shut"}""");

    [Theory]
    [InlineData(typeof(Pet))]
    [InlineData(typeof(Size))]
    public void With_reflection_it_is_refused_for_one_that_is(Type closed) =>
        Should.Throw<NotSupportedException>(() => JsonSerializer.Deserialize("null", closed, Inferring))
            .Message.ShouldContain("[JsonPolymorphic(InferClosedTypePolymorphism = false)]");

    [Fact]
    public void The_remedy_of_that_refusal_works() =>
        JsonSerializer.Serialize(Exempt.Only.Instance, Inferring).ShouldBe("""{"kind":"Only"}""");

    [DiscriminatedUnion(TagName = "kind"), JsonPolymorphic(InferClosedTypePolymorphism = false)]
    public closed partial record Exempt
    {
        partial record Only;
    }

    public sealed record Home(Pet Pet, Size Size, Door Door);

    [DiscriminatedUnion]
    public abstract partial record Door
    {
        public partial record Shut;
    }

    [DiscriminatedUnion(TagName = "kind")]
    public closed partial record Pet
    {
        public partial record Cat(string Name) : Pet;

        [DiscriminatedUnion]
        public closed partial record Winged : Pet
        {
            public partial record Bird(int Wings) : Winged;
        }
    }

    [Venum]
    public closed partial record Size
    {
        public partial record Small : Size;
    }

    [JsonSourceGenerationOptions(InferClosedTypePolymorphism = true, Converters = [typeof(VenumJsonConverter)])]
    [JsonSerializable(typeof(Home))]
    [JsonSerializable(typeof(Pet.Cat))]
    [JsonSerializable(typeof(Pet.Winged.Bird))]
    [JsonSerializable(typeof(Door.Shut))]
    private sealed partial class HomeContext : JsonSerializerContext;
}
