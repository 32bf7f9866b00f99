using System.Text.Json.Nodes;
using MessagePack;
using Newtonsoft.Json;
using Venum.Tests.Json.Formats;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Venum.Tests.Adapters;

/// <summary>Groups with a tag of their own, omitted tags and empty content, in each serializer.</summary>
public class NestedTagTests
{
    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().AddVenum();
    private static readonly MessagePackSerializerOptions Packing = MessagePackSerializerOptions.Standard.AddVenum();

    private static readonly Func<string, Type, object>[] Readers =
        [(json, type) => JsonSerializer.Deserialize(json, type), (json, type) => JsonConvert.DeserializeObject(json, type, Settings)];

    public static TheoryData<Type, string, Type> Documents => new()
    {
        { typeof(Wire), """{"type":"ping","Seq":1}""", typeof(Wire.Ping) },
        { typeof(Wire), """{"type":"request","command":"open","File":"a","Seq":1}""", typeof(Wire.Request.Open) },
        { typeof(Wire), """{"type":"event","event":"open","Handle":3,"Seq":1}""", typeof(Wire.Event.Open) },
        { typeof(Wire), """{"type":"event","Time":3,"Seq":1}""", typeof(Wire.Event.Tick) },
        { typeof(Wire), """{"type":"event","event":"log","level":1,"Text":"a","Seq":1}""", typeof(Wire.Event.Log.Warning) },
        { typeof(Wire), """{"command":"new","Seq":1,"type":"request"}""", typeof(Wire.Request.OtherRequest) },
        { typeof(Wire), """{"event":"new","Seq":1,"type":"event"}""", typeof(Wire.Other) },
        { typeof(Wire), """{"level":2,"event":"log","type":"event"}""", typeof(Wire.Other) },
        { typeof(Wire), """{"command":"open","type":"new"}""", typeof(Wire.Other) },
        { typeof(Wire.Request), """{"type":"request","command":"close","Seq":1}""", typeof(Wire.Request.Close) },
        { typeof(Rpc), """{"Id":1}""", typeof(Rpc.Answer) },
        { typeof(Rpc), """{"method":"Call","Id":1}""", typeof(Rpc.Call) },
        { typeof(Packet), """{"Id":1}""", typeof(Packet.Remote) },
        { typeof(Packet), """{"From":"a","Port":1}""", typeof(Packet.Sender) },
        { typeof(Packet), """{"type":"request","command":"close","Seq":1}""", typeof(Packet.Asked) },
        { typeof(Hollow), "\"Unit\"", typeof(Hollow.Unit) },
        { typeof(Hollow), """{"Blank":{}}""", typeof(Hollow.Blank) },
        { typeof(Hollow), """{"Nothing":[]}""", typeof(Hollow.Nothing) },
    };

    [Theory]
    [MemberData(nameof(Documents))]
    public void Both_read_the_case_and_write_the_same_text(Type declared, string json, Type expected)
    {
        foreach (var value in Readers.Select(read => read(json, declared)))
        {
            value.ShouldBeOfType(expected);
            JsonSerializer.Serialize(value, declared).ShouldBe(json);
            JsonSerializer.Serialize(value).ShouldBe(json);
            JsonConvert.SerializeObject(value, Settings).ShouldBe(json);
        }
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public void The_tags_may_come_in_any_order(Type declared, string json, Type expected)
    {
        var reversed = JsonNode.Parse(json) is JsonObject properties
            ? new JsonObject(properties.Reverse().Select(part => KeyValuePair.Create(part.Key, part.Value.DeepClone()))).ToJsonString()
            : json;
        Readers.Select(read => read(reversed, declared).GetType()).ShouldBe([expected, expected]);
        Readers.ShouldAllBe(read => read(reversed, declared).Equals(read(json, declared)));
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public void MessagePack_gives_it_back_as_its_union_and_as_its_case(Type declared, string json, Type expected)
    {
        var value = JsonSerializer.Deserialize(json, declared);
        var bytes = MessagePackSerializer.Serialize(declared, value, Packing);
        MessagePackSerializer.Serialize(expected, value, Packing).ShouldBe(bytes);
        MessagePackSerializer.Deserialize(declared, bytes, Packing).ShouldBe(value);
        MessagePackSerializer.Deserialize(expected, bytes, Packing).ShouldBe(value);
    }

    [Theory]
    [InlineData(typeof(Wire), """{"type":"req","command":"CLOSE"}""", typeof(Wire.Request.Close))]
    [InlineData(typeof(Wire.Request), """{"command":"close"}""", typeof(Wire.Request.Close))]
    [InlineData(typeof(Wire.Request.Close), "{}", typeof(Wire.Request.Close))]
    [InlineData(typeof(Rpc), """{"method":"Answer","Id":1}""", typeof(Rpc.Answer))]
    [InlineData(typeof(Rpc.Answer), """{"method":"Answer","Id":1}""", typeof(Rpc.Answer))]
    [InlineData(typeof(Packet), """{"From":"a"}""", typeof(Packet.Old))]
    [InlineData(typeof(Packet), """{"type":"event","event":"log","level":1,"Text":"a","command":"close"}""", typeof(Packet.Told))]
    [InlineData(typeof(Hollow), "\"Blank\"", typeof(Hollow.Blank))]
    public void Other_spellings_are_read(Type declared, string json, Type expected) =>
        Readers.Select(read => read(json, declared).GetType()).ShouldBe([expected, expected]);

    [Theory]
    [InlineData(typeof(Wire), """{"type":"request"}""", "'command', but the tag is missing. Accepted names: 'open', 'close'.")]
    [InlineData(typeof(Wire), """{"type":"event","event":5}""", "found a number. Accepted names: 'open', 'tick', 'log'.")]
    [InlineData(typeof(Wire), """{"type":"event","event":"log","level":"1"}""", "Accepted tags: 1 (warning).")]
    [InlineData(typeof(Wire), """{"type":"request","command":"close","type":"ping"}""", "tw")]
    [InlineData(typeof(Wire), """{"type":"request","command":"close","command":"open"}""", "tw")]
    [InlineData(typeof(Wire.Event), """{"type":"event","event":"new"}""", "Accepted names: 'open', 'tick', 'log'.")]
    [InlineData(typeof(Wire.Event), """{"type":"request","event":"open"}""", "only 'event' is accepted")]
    [InlineData(typeof(Wire.Event.Open), """{"type":"request","event":"open"}""", "only 'event' is accepted")]
    [InlineData(typeof(Wire.Request), """{"command":"new"}""", "'type', but the tag is missing")]
    [InlineData(typeof(Rpc.Answer), """{"method":"Call","Id":1}""", "only 'Answer' is accepted")]
    public void Both_refuse_bad_input_with_its_path_and_the_tags_of_that_level(Type declared, string json, string reason)
    {
        var ours = Should.Throw<System.Text.Json.JsonException>(() => JsonSerializer.Deserialize($"[{json}]", declared.MakeArrayType()));
        var theirs = Should.Throw<JsonSerializationException>(() => Readers[1]($"[{json}]", declared.MakeArrayType()));
        ours.Message.ShouldContain(reason);
        theirs.Message.ShouldContain(reason);
        (ours.Path[..4], theirs.Path[..3]).ShouldBe(("$[0]", "[0]"));
    }

    [Fact]
    public void An_unknown_case_has_the_tag_that_is_unknown_and_the_shared_properties()
    {
        foreach (var read in Readers)
        {
            var other = (Wire.Other)read("""{"type":"event","event":"new","Seq":7}""", typeof(Wire));
            (other.Original.Tag, other.Seq).ShouldBe(("new", 7));
        }
    }

    [Fact]
    public void An_outer_fallback_does_not_write_what_a_nearer_one_would_read()
    {
        var inner = (Wire.Request.OtherRequest)JsonSerializer.Deserialize<Wire>("""{"type":"request","command":"new"}""");
        var moved = Wire.Other(inner.Original);
        Should.Throw<System.Text.Json.JsonException>(() => JsonSerializer.Serialize(moved));
        Should.Throw<JsonSerializationException>(() => JsonConvert.SerializeObject(moved, Settings));
    }

    [Fact]
    public void MessagePack_has_the_inner_names_in_the_map() =>
        MessagePackSerializer.ConvertToJson(MessagePackSerializer.Serialize(Wire.Warning("a"), Packing))
            .ShouldBe("""["event",{"$1":"log","$2":"warning","Seq":0,"Text":"a"}]""");

    [Theory]
    [InlineData("""["request",{"$1":"new","Seq":7,"x":1}]""", typeof(Wire.Request.OtherRequest))]
    [InlineData("""["event",{"Seq":7,"$1":"log","$2":"new"}]""", typeof(Wire.Other))]
    [InlineData("""["new",{"$1":"open","Seq":7}]""", typeof(Wire.Other))]
    public void MessagePack_keeps_an_unknown_name_in_the_nearest_fallback(string view, Type expected)
    {
        var value = MessagePackSerializer.Deserialize<Wire>(MessagePackSerializer.ConvertFromJson(view), Packing);
        (value.GetType(), value.Seq).ShouldBe((expected, 7));
        MessagePackSerializer.ConvertToJson(MessagePackSerializer.Serialize(value, Packing)).ShouldBe(view);
    }

    [Theory]
    [InlineData(typeof(Wire), """["request",{"Seq":7}]""", "under '$1'")]
    [InlineData(typeof(Wire.Event), """["request",{"$1":"open"}]""", "only 'event'")]
    [InlineData(typeof(Wire.Event), """["event",{"$1":"new"}]""", "Accepted names: 'open', 'tick', 'log'.")]
    public void MessagePack_refuses_bad_names(Type declared, string view, string reason) =>
        Should.Throw<MessagePackSerializationException>(() =>
            MessagePackSerializer.Deserialize(declared, MessagePackSerializer.ConvertFromJson(view), Packing))
            .ToString().ShouldContain(reason);
}
