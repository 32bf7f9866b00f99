using System.Text.Json;
using System.Text.Json.Serialization;
using Venum;

namespace NativeAot;

/// <summary>Reads and writes a format that someone else has defined.</summary>
internal static class MessageCheck
{
    private const string Json =
        """{"batch":{"all":["quit",{"move_to":[1,2]},{"reply":{"Id":1,"Error":-32700}},{"new":[1.50]}],"Cost":0.5}}""";

    public static bool Passes()
    {
        var read = JsonSerializer.Deserialize(Json, MessageContext.Default.Message);
        var isTyped = read is Message.Batch([Message.Quit, Message.MoveTo(1, 2), Message.Reply(Answer.Failure), Message.Other]);
        return isTyped && JsonSerializer.Serialize(read, read!.GetType(), MessageContext.Default) == Json && HasSchema() && HasTwoTags();
    }

    private static bool HasTwoTags()
    {
        const string Signals = """[{"type":"Request","command":"Open","File":"a"},{"Count":1}]""";
        var read = JsonSerializer.Deserialize(Signals, MessageContext.Default.SignalArray)!;
        return read is [Signal.Request.Open("a"), Signal.Beat(1)]
            && JsonSerializer.Serialize(read, MessageContext.Default.SignalArray) == Signals;
    }

    private static bool HasSchema()
    {
#if NET9_0_OR_GREATER
        var options = new System.Text.Json.Schema.JsonSchemaExporterOptions { TransformSchemaNode = VenumJsonSchema.Transform };
        var schema = System.Text.Json.Schema.JsonSchemaExporter.GetJsonSchemaAsNode(MessageContext.Default.Message, options);
        return schema.ToJsonString().Contains("[-32700]", StringComparison.Ordinal);
#else
        return true;
#endif
    }
}

// The entries after the cases are needed only where the messages are in another project.
[JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)])]
[JsonSerializable(typeof(Message))]
[JsonSerializable(typeof(Message.Quit))]
[JsonSerializable(typeof(Message.MoveTo))]
[JsonSerializable(typeof(Message.Reply))]
[JsonSerializable(typeof(Message.Batch))]
[JsonSerializable(typeof(Message.Other))]
[JsonSerializable(typeof(Answer.Success))]
[JsonSerializable(typeof(Answer.Failure))]
[JsonSerializable(typeof(Signal[]))]
[JsonSerializable(typeof(Signal.Beat))]
[JsonSerializable(typeof(Signal.Request.Open))]
[JsonSerializable(typeof(Message[]))]
[JsonSerializable(typeof(Answer))]
[JsonSerializable(typeof(Code))]
[JsonSerializable(typeof(UnknownCase))]
[JsonSerializable(typeof(int))]
[JsonSerializable(typeof(long))]
[JsonSerializable(typeof(double))]
[JsonSerializable(typeof(decimal))]
internal sealed partial class MessageContext : JsonSerializerContext;
