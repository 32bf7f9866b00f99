using System.Text.Json.Serialization;
using Venum.Unions;

namespace Venum.Tests.Json.Formats;

[DiscriminatedUnion(Tagging = Tagging.Adjacent, TagName = "t", ContentName = "c")]
public partial record Beside
{
    partial record Circle(double Radius);
    partial record Empty;

    [VenumCase(Fields = CaseFields.Array)]
    partial record Box(int Width, int Height = 1);

    [VenumCase(Fields = CaseFields.Unwrapped)]
    partial record Day([property: JsonConverter(typeof(JsonStringEnumConverter))] DayOfWeek Value);

    [VenumFallback]
    partial record Other(UnknownCase Original);
}

[DiscriminatedUnion(Tagging = Tagging.External, Fields = CaseFields.Unwrapped)]
public partial record Keyed
{
    partial record Circle(double Radius);
    partial record Box(
        int Width,
        [property: JsonNumberHandling(JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString)] long Height);
    partial record Empty;

    [VenumCase(Fields = CaseFields.Named)]
    partial record Label(string Text, Keyed? Inner = null);

    [VenumFallback]
    partial record Other(UnknownCase Original);
}

[DiscriminatedUnion(Tagging = Tagging.None)]
public partial record Bare
{
    partial record Circle(double Radius);
    partial record Ring(double Radius, [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] double? Hole = null);
    partial record Box(int Width, int Height);
    partial record Bar(int Width, string Color);
    partial record Empty;

    [VenumCase(Fields = CaseFields.Unwrapped)]
    partial record Text(string? Value);

    [VenumCase(Fields = CaseFields.Array)]
    partial record Pair(Bare Left, Bare Right);

    [VenumCase(Fields = CaseFields.Array)]
    partial record Triple(Bare Left, Bare Right, int Weight);
}

[DiscriminatedUnion(TagName = "op", WhenTagMissing = nameof(Ping))]
public partial record Numbered
{
    public int Id { get; init; }

    [VenumTag(1)]
    partial record Ping(string From);

    [VenumTag(-2)]
    partial record Stop;

    [VenumFallback]
    partial record Other(UnknownCase Original);
}

[Venum(SerializeAs = nameof(Code))]
public partial record Reply([VenumKey] int Code)
{
    partial record Ok() : Reply(200);
    partial record Gone() : Reply(410);
}

[Venum(SerializeAs = nameof(Symbol), Naming = Naming.KebabCaseLower)]
public partial record Unit([VenumKey] string Symbol)
{
    partial record MilliMetre() : Unit("mm");
    partial record MegaMetre() : Unit("Mm");

    [VenumFallback]
    partial record Unknown() : Unit("?");
}

[Variant<long, string>(Names = ["WholeNumber", "Text"], Tagging = Tagging.External, Naming = Naming.SnakeCaseLower)]
public readonly partial struct KeyedCell;

[Variant<Light, string, Reply, int>(Tagging = Tagging.None)]
public readonly partial struct OpenChoice;
