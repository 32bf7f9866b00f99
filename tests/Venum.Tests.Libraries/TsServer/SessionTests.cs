using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Venum.Tests.TsServer;

/// <summary>session.jsonl has every message of a session with tsserver 5.9.3. The model has no fallback, so each must be typed.</summary>
public class SessionTests
{
    private static readonly string[] Lines = File.ReadAllLines(Repository.PathOf("tests/Venum.Tests.Libraries/TsServer/session.jsonl"));

    private static readonly JsonSerializerOptions Options =
        new(JsonSerializerOptions.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings
    {
        ContractResolver = new DefaultContractResolver { NamingStrategy = new CamelCaseNamingStrategy() },
        NullValueHandling = NullValueHandling.Ignore,
    }.AddVenum();

    [Fact]
    public void System_Text_Json_writes_each_message_back_equal() =>
        ShouldComeBack(json => JsonSerializer.Deserialize<Message>(json, Options), message => JsonSerializer.Serialize(message, Options));

    [Fact]
    public void So_does_Newtonsoft_Json() => ShouldComeBack(
        json => JsonConvert.DeserializeObject<Message>(json, Settings), message => JsonConvert.SerializeObject(message, Settings));

    private static void ShouldComeBack(Func<string, Message> read, Func<Message, string> write)
    {
        var messages = Array.ConvertAll(Lines, line => read(line));
        messages.CountBy(message => message.Tag).Select(group => group.Value).ShouldBe([13, 11, 8]);
        foreach (var (line, written) in Lines.Zip(messages.Select(write)))
        {
            JsonNode.DeepEquals(JsonNode.Parse(written), JsonNode.Parse(line)).ShouldBeTrue($"{written} is not {line}");
        }
    }
}
