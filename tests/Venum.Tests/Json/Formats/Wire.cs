namespace Venum.Tests.Json.Formats;

/// <summary>Three levels of tags. Requests have a fallback of their own, and events leave what is unknown to the outermost.</summary>
[DiscriminatedUnion(TagName = "type", Naming = Naming.CamelCase)]
public partial record Wire
{
    public int Seq { get; init; }

    partial record Ping;

    [DiscriminatedUnion(TagName = "command")]
    [VenumName("request", Aliases = ["req"])]
    partial record Request
    {
        partial record Open(string File);
        partial record Close;

        [VenumFallback]
        partial record OtherRequest(UnknownCase Original);
    }

    [DiscriminatedUnion(TagName = "event", WhenTagMissing = nameof(Tick))]
    partial record Event
    {
        partial record Open(int Handle);

        [VenumCase(OmitTag = true)]
        partial record Tick(long Time);

        [DiscriminatedUnion(TagName = "level")]
        partial record Log
        {
            [VenumTag(1)]
            partial record Warning(string Text);
        }
    }

    [VenumFallback]
    partial record Other(UnknownCase Original);
}

/// <summary>A response of JSON-RPC has no method.</summary>
[DiscriminatedUnion(TagName = "method", WhenTagMissing = nameof(Answer))]
public partial record Rpc
{
    partial record Call(int Id);

    [VenumCase(OmitTag = true)]
    partial record Answer(int Id);
}

[DiscriminatedUnion(Tagging = Tagging.None, Fields = CaseFields.Unwrapped)]
public partial record Packet
{
    partial record Remote(Rpc Message);
    partial record Old(Numbered Message);
    partial record Asked(Wire.Request Request);
    partial record Told(Wire.Event.Log Log);

    [VenumCase(Fields = CaseFields.Named)]
    partial record Sender(string From, int Port);
}

/// <summary>What serde has for <c>Unit</c>, <c>Blank {}</c> and <c>Nothing()</c>.</summary>
[DiscriminatedUnion(Tagging = Tagging.External, Fields = CaseFields.Unwrapped)]
public partial record Hollow
{
    partial record Unit;

    [VenumCase(Fields = CaseFields.Named)]
    partial record Blank;

    [VenumCase(Fields = CaseFields.Array)]
    partial record Nothing;
}
