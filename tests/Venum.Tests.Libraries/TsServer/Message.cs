namespace Venum.Tests.TsServer;

/// <summary>Part of the protocol of TypeScript's language server.</summary>
[DiscriminatedUnion(TagName = "type", Naming = Naming.CamelCase)]
public partial record Message
{
    public int Seq { get; init; }

    [DiscriminatedUnion(TagName = "command")]
    partial record Request
    {
        partial record Status;
        partial record Configure(Host Arguments);
        partial record Open(Document Arguments);
        partial record Close(Document Arguments);
        partial record Navtree(Document Arguments);
        partial record Quickinfo(Cursor Arguments);
        partial record Definition(Cursor Arguments);
        partial record References(Cursor Arguments);
        partial record Brace(Cursor Arguments);
        partial record Change(Edit Arguments);
        partial record Geterr(Check Arguments);
    }

    [DiscriminatedUnion(TagName = "command")]
    partial record Response
    {
        [Newtonsoft.Json.JsonProperty("request_seq"), System.Text.Json.Serialization.JsonPropertyName("request_seq")]
        public int RequestSeq { get; init; }

        public bool Success { get; init; }

        [Newtonsoft.Json.JsonProperty("message"), System.Text.Json.Serialization.JsonPropertyName("message")]
        public string? Failure { get; init; }

        public Timings? PerformanceData { get; init; }

        partial record Status(Server Body);
        partial record Configure;
        partial record Open;
        partial record Close;
        partial record Change;
        partial record Navtree(Outline Body);
        partial record Quickinfo(Info? Body);
        partial record Definition(Place[] Body);
        partial record References(Uses Body);
        partial record Brace(Span[] Body);
    }

    [DiscriminatedUnion(TagName = "event")]
    partial record Event
    {
        partial record SyntaxDiag(Findings Body);
        partial record SemanticDiag(Findings Body);
        partial record SuggestionDiag(Findings Body);
        partial record RequestCompleted(Completion Body);
    }
}

public sealed record Host(string HostInfo);

public sealed record Document(string File, string? FileContent);

public sealed record Cursor(string File, int Line, int Offset);

public sealed record Edit(string File, int Line, int Offset, int EndLine, int EndOffset, string InsertString);

public sealed record Check(string[] Files, int Delay);

public sealed record Server(string Version);

public sealed record Point(int Line, int Offset);

public sealed record Span(Point Start, Point End);

public sealed record Outline(string Text, string Kind, string KindModifiers, Span[] Spans, Span? NameSpan, Outline[]? ChildItems);

public sealed record Info(
    string Kind, string KindModifiers, Point Start, Point End, string DisplayString, string Documentation, string[] Tags);

public sealed record Place(
    string File, Point Start, Point End, Point? ContextStart, Point? ContextEnd, string? LineText, bool? IsWriteAccess, bool? IsDefinition);

public sealed record Uses(Place[] Refs, string SymbolName, int SymbolStartOffset, string SymbolDisplayString);

public sealed record Finding(Point Start, Point End, string Text, int Code, string Category, bool? ReportsUnnecessary);

public sealed record Findings(string File, Finding[] Diagnostics);

public sealed record Duration(double SyntaxDiag, double SemanticDiag, double SuggestionDiag, string File);

public sealed record Timings(double? UpdateGraphDurationMs, Duration[]? DiagnosticsDuration);

public sealed record Completion(
    [property: Newtonsoft.Json.JsonProperty("request_seq"), System.Text.Json.Serialization.JsonPropertyName("request_seq")] int RequestSeq,
    Timings? PerformanceData);
