using System.Text.Json.Serialization;
using Venum;

namespace NativeAot;

[DiscriminatedUnion(Tagging = Tagging.External, Fields = CaseFields.Unwrapped, Naming = Naming.SnakeCaseLower)]
public abstract partial record Message
{
    public partial record Quit;

    public partial record MoveTo(int X, long Y = 5);

    public partial record Reply(Answer Answer);

    [VenumCase(Fields = CaseFields.Named)]
    public partial record Batch([property: JsonPropertyName("all")] Message[] Items)
    {
        public decimal Cost { get; init; }
    }

    [VenumFallback]
    public partial record Other(UnknownCase Original);
}

[DiscriminatedUnion(Tagging = Tagging.None)]
public abstract partial record Answer
{
    public partial record Success(int Id, double Result);

    public partial record Failure(int Id, Code Error);
}

[DiscriminatedUnion(TagName = "type", WhenTagMissing = nameof(Beat))]
public abstract partial record Signal
{
    [VenumCase(OmitTag = true)]
    public partial record Beat(int Count);

    [DiscriminatedUnion(TagName = "command")]
    public abstract partial record Request
    {
        public partial record Open(string File);
    }
}

[Venum(SerializeAs = nameof(Number))]
[JsonConverter(typeof(VenumJsonConverter))]
public abstract partial record Code([VenumKey] short Number)
{
    public partial record Unparsed() : Code(-32700);
}
