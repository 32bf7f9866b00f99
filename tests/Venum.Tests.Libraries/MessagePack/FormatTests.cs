using System.Buffers;
using System.Text.Json;
using MessagePack;
using MessagePack.Formatters;
using MessagePack.Resolvers;
using Venum.Collections;
using Venum.Tests.Adapters;
using Venum.Tests.Json;
using Venum.Tests.Json.Formats;
using Venum.Unions;

namespace Venum.Tests.MessagePack;

[DiscriminatedUnion]
internal abstract partial record Parcel
{
    partial record Marked(
        [property: Key("to")] string Address,
        [property: IgnoreMember] string Secret,
        [property: MessagePackFormatter(typeof(NativeDateTimeFormatter))] DateTime Sent = default);

    partial record Counted
    {
        public int Seen { get; private set; }

        public List<int> Stops { get; } = [];

        public int Twice => Seen * 2;

        public void Look() => Stops.Add(++Seen);
    }
}

[MessagePackObject]
public sealed record Envelope([property: Key(0)] Shape Shape, [property: Key(1)] Optional<Light>? Light);

public class FormatTests
{
    private static readonly MessagePackSerializerOptions Standard = MessagePackSerializerOptions.Standard.AddVenum();
    private static readonly MessagePackSerializerOptions Contractless = ContractlessStandardResolver.Options.AddVenum();

    private static string GoldenPath => Repository.PathOf("tests/Venum.Tests.Libraries/MessagePack/Golden/version1.hex");

    private static Golden GoldenValue => new(
        Everything.Golden,
        Reply.Gone.Instance,
        Beside.Box(3, 4),
        JsonSerializer.Deserialize<Numbered>("""{"Id":3,"op":9}"""));

    [Fact]
    public void The_golden_file_is_what_is_written() => MessagePackSerializer.Serialize(GoldenValue, Contractless).ShouldBe(GoldenBytes());

    [Fact]
    public void The_golden_file_is_read()
    {
        var (read, expected) = (MessagePackSerializer.Deserialize<Golden>(GoldenBytes(), Contractless), GoldenValue);
        read.Everything.ShouldEqual(expected.Everything);
        (read with { Everything = expected.Everything }).ShouldBe(expected);
    }

    [Theory]
    [InlineData("venum", "\"Amber\"")]
    [InlineData("venum with a number", "\"Gone\"")]
    [InlineData("set", """["Red","Green"]""")]
    [InlineData("immutable map", """{"Ok":7,"Gone":7}""")]
    [InlineData("union", """["Rectangle",{"Width":1.5,"Height":2}]""")]
    [InlineData("case without data", """["Empty",{}]""")]
    [InlineData("numeric tag", """["Stop",{"Id":0}]""")]
    [InlineData("variant with a number", """["T0",5]""")]
    [InlineData("ok", """["Ok",1]""")]
    [InlineData("some", "7")]
    [InlineData("none", "null")]
    public void Names_are_written_and_never_ordinals(string name, string view)
    {
        var (value, type) = Suite.Values[name];
        MessagePackSerializer.ConvertToJson(MessagePackSerializer.Serialize(type, value, Standard)).ShouldBe(view);
    }

    [Fact]
    public void Seeded_values_come_back() => Everything.Any.Holds(value => RoundTrip(value, Contractless).ShouldEqual(value));

    [Theory]
    [InlineData(MessagePackCompression.None)]
    [InlineData(MessagePackCompression.Lz4BlockArray)]
    public void A_contract_of_the_user_holds_them(MessagePackCompression compression)
    {
        var options = Standard.WithCompression(compression).WithSecurity(MessagePackSecurity.UntrustedData);
        var envelopes = Enumerable.Repeat(new Envelope(Shape.Circle(2), Optional.Some(Light.Red.Instance)), 50).ToArray();
        RoundTrip(envelopes, options).ShouldBe(envelopes);
    }

    [Fact]
    public void Attributes_of_members_apply()
    {
        var sent = new DateTime(2020, 1, 2, 3, 4, 5, DateTimeKind.Unspecified);
        var bytes = MessagePackSerializer.Serialize(Parcel.Marked("home", "hush", sent), Standard);
        MessagePackSerializer.ConvertToJson(bytes).ShouldBe($$"""["Marked",{"to":"home","Sent":{{sent.ToBinary()}}}]""");
    }

    [Fact]
    public void Members_without_a_public_setter_come_back_and_computed_ones_are_left_out()
    {
        var counted = new Parcel.Counted();
        counted.Look();
        var bytes = MessagePackSerializer.Serialize(RoundTrip<Parcel>(counted, Standard), Standard);
        MessagePackSerializer.ConvertToJson(bytes).ShouldBe("""["Counted",{"Seen":1,"Stops":[1]}]""");
    }

    [Theory]
    [InlineData("""["Rectangle",{"Width":1}]""", "lacks 'Height'")]
    [InlineData("""["Circle",{"Radius":1,"Radius":2}]""", "twice")]
    [InlineData("""["Circle",[1]]""", "is a map")]
    public void Bad_content_is_refused(string view, string says) =>
        Should.Throw<MessagePackSerializationException>(() => Read<Shape>(view)).InnerException.Message.ShouldContain(says);

    [Fact]
    public void An_unknown_case_is_written_back_with_what_has_changed()
    {
        var unknown = Read<Numbered>("""["New",{"X":[1,{"a":2.5}],"Id":3}]""");
        var bytes = MessagePackSerializer.Serialize(unknown with { Id = unknown.Id + 1 }, Standard);
        MessagePackSerializer.ConvertToJson(bytes).ShouldBe("""["New",{"X":[1,{"a":2.5}],"Id":4}]""");
    }

    [Fact]
    public void An_unknown_case_has_no_JSON()
    {
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Read<Keyed>("""["New",{}]""")));
        Should.Throw<JsonException>(() => JsonSerializer.Serialize(Read<Beside>("""["New",{}]""")));
    }

    [Theory]
    [InlineData("Inner")]
    [InlineData("Unknown")]
    public void Deep_input_does_not_overflow_the_stack(string key)
    {
        var level = MessagePackSerializer.ConvertFromJson($$"""["Negate",{"{{key}}":null}]""");
        var input = new ArrayBufferWriter<byte>();
        Enumerable.Range(0, 100_000).ToList().ForEach(_ => input.Write(level.AsSpan(..^1)));
        input.Write(level);
        var unlimited = Standard.WithSecurity(MessagePackSecurity.TrustedData.WithMaximumObjectGraphDepth(int.MaxValue));

        var error = SuiteTests.OnSmallStack(() => MessagePackSerializer.Deserialize<Expr>(input.WrittenMemory, unlimited));

        (error?.GetType()).ShouldBe(key == "Inner" ? typeof(MessagePackSerializationException) : null);
    }

    [Fact]
    public void A_value_held_as_object_is_written_by_name() =>
        MessagePackSerializer.ConvertToJson(
            MessagePackSerializer.Serialize<object[]>([Light.Red.Instance, VenumSet<Reply>.All], Contractless))
            .ShouldBe("""["Red",["Ok","Gone"]]""");

    [Fact]
    public void A_formatter_of_the_user_wins_wherever_its_venum_is()
    {
        var resolver = CompositeResolver.Create([new InitialFormatter()], [ContractlessStandardResolver.Instance]);
        object[] values = [Light.Red.Instance, VenumSet<Light>.All, Optional.Some(Light.Green.Instance)];
        MessagePackSerializer.ConvertToJson(MessagePackSerializer.Serialize(values, Standard.WithResolver(resolver).AddVenum()))
            .ShouldBe("""["R",["R","A","G"],"G"]""");
    }

    private static byte[] GoldenBytes() => Convert.FromHexString(string.Concat(File.ReadAllLines(GoldenPath)));

    private static T Read<T>(string view) => MessagePackSerializer.Deserialize<T>(MessagePackSerializer.ConvertFromJson(view), Standard);

    private static T RoundTrip<T>(T value, MessagePackSerializerOptions options) =>
        MessagePackSerializer.Deserialize<T>(MessagePackSerializer.Serialize(value, options), options);

    private sealed class InitialFormatter : IMessagePackFormatter<Light>
    {
        public void Serialize(ref MessagePackWriter writer, Light value, MessagePackSerializerOptions options) =>
            writer.Write(value.Name[..1]);

        public Light Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options) => throw new NotSupportedException();
    }

    public sealed record Golden(Everything Everything, Reply WithKey, Beside ByPosition, Numbered FromJson);
}
