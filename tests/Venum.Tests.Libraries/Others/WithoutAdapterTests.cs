using System.Collections;
using System.Runtime.Serialization;
using System.Text.Json;
using System.Xml.Serialization;
using MessagePack;
using MessagePack.Resolvers;
using Newtonsoft.Json;
using Venum.Tests.Adapters;
using Venum.Unions;
using YamlDotNet.Serialization;

namespace Venum.Tests.Others;

public class WithoutAdapterTests
{
    private static readonly Dictionary<string, Func<object, object>> RoundTrips = new()
    {
        ["Newtonsoft.Json"] = box => JsonConvert.DeserializeObject(JsonConvert.SerializeObject(box), box.GetType()),
        ["MessagePack"] = box => MessagePackSerializer.Deserialize(
            box.GetType(),
            MessagePackSerializer.Serialize(box.GetType(), box, ContractlessStandardResolver.Options),
            ContractlessStandardResolver.Options),
        ["typeless MessagePack"] = box => MessagePackSerializer.Typeless.Deserialize(MessagePackSerializer.Typeless.Serialize(box)),
        ["YamlDotNet"] = box => new Deserializer().Deserialize(new Serializer().Serialize(box), box.GetType()),
    };

    [Fact]
    public void Newtonsoft_refuses_what_has_no_type_yet()
    {
        static string Refusal<T>(T value) =>
            Should.Throw<Exception>(() => JsonConvert.SerializeObject(new[] { value })).GetBaseException().Message;

        Refusal(Optional.None).ShouldContain("as in Optional<T>.None");
        Refusal(Result.Ok(1)).ShouldContain("as in Result<T, TError>.Ok(...)");
        Refusal(Result.Error(1)).ShouldContain("as in Result<T, TError>.Error(...)");
    }

    public static TheoryData<string> Libraries => [.. RoundTrips.Keys];

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_value_is_right_or_throws(string library)
    {
        var wrong = Suite.Values.Where(entry => ComesBackChanged(RoundTrips[library], entry.Value.Value, entry.Value.Type));
        wrong.Select(entry => entry.Key).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("venum")]
    [InlineData("variant with a number")]
    [InlineData("variant with digits")]
    [InlineData("named variant")]
    public void Newtonsoft_gets_right_what_has_a_text(string name)
    {
        var box = Box.Of(Suite.Values[name].Value, Suite.Values[name].Type);
        RoundTrips["Newtonsoft.Json"](box).ShouldBe(box);
    }

    [Fact]
    public void Newtonsoft_names_the_adapter_for_an_optional() =>
        Record.Exception(() => RoundTrips["Newtonsoft.Json"](Box.Of(Optional.Some(7)))).GetBaseException()
            .ShouldBeOfType<SerializationException>().Message.ShouldContain("Venum.NewtonsoftJson");

    [Fact]
    public void MessagePack_refuses_to_write_an_optional() =>
        Record.Exception(() => MessagePackSerializer.Serialize(Optional.Some(7), ContractlessStandardResolver.Options))
            .GetBaseException().Message.ShouldContain("key is duplicated");

    [Fact]
    public void XmlSerializer_throws_for_a_venum() =>
        Should.Throw<InvalidOperationException>(() => XmlRoundTrip(Box.Of(Light.Red.Instance)));

    [Fact]
    public void XmlSerializer_loses_an_optional_which_is_why_the_build_reports_it() =>
        XmlRoundTrip(Box.Of(Optional.Some(7))).Value.ShouldBe(Optional<int>.None);

    private static bool ComesBackChanged(Func<object, object> roundTrip, object value, Type type)
    {
        var box = Box.Of(value, type);
        object read = null;
        var isRead = Record.Exception(() => read = roundTrip(box)) is null;
        return isRead && !(value is IDictionary ? JsonOf(read) == JsonOf(box) : box.Equals(read));
    }

    private static string JsonOf(object box) => System.Text.Json.JsonSerializer.Serialize(box, JsonSerializerOptions.Default);

    private static T XmlRoundTrip<T>(T box)
    {
        var serializer = new XmlSerializer(typeof(T));
        using var stream = new MemoryStream();
        serializer.Serialize(stream, box);
        stream.Position = 0;
        return (T)serializer.Deserialize(System.Xml.XmlReader.Create(stream));
    }
}
