namespace Venum.Tests.Generators;

/// <summary>A combination of options that could not be written and read back is a build error that says why.</summary>
public class FormatDiagnosticTests
{
    private const string Usings =
        "using System; using System.Collections.Generic; using System.Text.Json.Serialization; using Venum.Unions;\n";
    private const string ByPosition = "Tagging = Tagging.External, Fields = CaseFields.Array";
    private const string Tagged = "[DiscriminatedUnion(TagName = \"sub\")] ";
    private const string Bare = "Tagging = Tagging.None, Fields = CaseFields.Unwrapped";

    [Theory]
    [InlineData("Fields = CaseFields.Array", "partial record A(int N);", "no room for an internal tag")]
    [InlineData("", "[VenumCase(Fields = CaseFields.Unwrapped)] partial record A(int N);", "no room for an internal tag")]
    [InlineData("Tagging = (Tagging)9", "partial record A;", "named values of Tagging")]
    [InlineData("Tagging = Tagging.External, TagName = \"t\"", "partial record A;", "remove TagName")]
    [InlineData("ContentName = \"c\"", "partial record A;", "remove ContentName")]
    [InlineData("Tagging = Tagging.Adjacent, TagName = \"Value\"", "partial record A;", "different names")]
    [InlineData("", "[DiscriminatedUnion(Tagging = Tagging.None)] partial record G { partial record A; }", "set Tagging on 'U'")]
    [InlineData("WhenTagMissing = \"B\"", "partial record A;", "nameof of a case that this tag names")]
    [InlineData("WhenTagMissing = \"A\"", Tagged + "partial record G { partial record A; }", "a case that this tag names")]
    [InlineData("", "[VenumCase(OmitTag = true)] partial record A;", "set WhenTagMissing = nameof(A) on 'U'")]
    [InlineData("WhenTagMissing = nameof(B)", "[VenumCase(OmitTag = true)] partial record A; partial record B;", "remove OmitTag")]
    [InlineData("", "[DiscriminatedUnion(WhenTagMissing = nameof(A))] partial record G { partial record A; }", "a TagName of its own")]
    [InlineData("Tagging = Tagging.Adjacent", Tagged + "partial record G { partial record A; }", "room for a second tag")]
    [InlineData("TagName = \"Sub\"", Tagged + "partial record G { partial record A; }", "another TagName than that of 'U'")]
    [InlineData("", Tagged + "partial record G { partial record A; } [VenumTag(1)] partial record B;", "give it a [VenumTag]")]
    [InlineData("", Tagged + "partial record G { partial record A; } [VenumName(\"G\")] partial record B;", "already belongs")]
    [InlineData("", Tagged + "partial record G { partial record A(int Sub); }", "'Sub'")]
    [InlineData("", Tagged + "partial record G { partial record A; } public int Sub { get; init; }", "'Sub'")]
    [InlineData("TagName = \"kind\"", Tagged + "partial record G { partial record A(int Kind); }", "'Kind'")]
    [InlineData("", Tagged + "[VenumFallback] partial record G { partial record A; }", "VenumFallback")]
    [InlineData("Tagging = Tagging.Adjacent, WhenTagMissing = nameof(A)", "partial record A;", "remove WhenTagMissing")]
    [InlineData("", "[VenumTag(1)] partial record A; partial record B;", "give it a [VenumTag], as 'A' has")]
    [InlineData("", "[VenumTag(1)] partial record A; [VenumTag(1)] partial record B;", "'A' has this one")]
    [InlineData("Tagging = Tagging.External", "[VenumTag(1)] partial record A;", "is a key")]
    [InlineData(ByPosition, "partial record A(int N) { public int M { get; init; } }", "'M' has no position")]
    [InlineData(ByPosition, "public int Id { get; set; } partial record A;", "'Id' has no position")]
    [InlineData(ByPosition, "partial record A([property: JsonIgnore] int N);", "that JSON does not ignore")]
    [InlineData(ByPosition, "partial record A { public A() { } public A(int n) { } }", "[JsonConstructor]")]
    [InlineData(ByPosition, "[JsonNumberHandling(JsonNumberHandling.Strict)] partial record A(int N);", "Set it in the options")]
    [InlineData(ByPosition, "[JsonConverter(typeof(JsonStringEnumConverter))] partial record A;", "would not write the tag")]
    [InlineData(ByPosition, "[VenumFallback] partial record A(UnknownCase Original, int Id);", "only beside an internal tag")]
    [InlineData(
        "Tagging = Tagging.Adjacent",
        "public int Id { get; init; } [VenumFallback] partial record A;",
        "only beside an internal tag")]
    [InlineData("", "[VenumFallback] partial record A(int N);", "unless it takes an UnknownCase")]
    [InlineData("Naming = Naming.SnakeCaseLower", "partial record AbCd; partial record Ab_Cd;", "\"ab_cd\" already belongs")]
    [InlineData("Tagging = Tagging.None", "partial record A; partial record B;", "both are an empty object")]
    [InlineData(
        "Tagging = Tagging.None",
        """
        partial record A(int X);
        partial record B([property: JsonPropertyName("X")] string Y);
        """,
        "an object of X")]
    [InlineData(Bare, "partial record A(int N); partial record B(double? D);", "both are a number")]
    [InlineData(Bare, "partial record A(Guid G); partial record B(string S);", "both are a string")]
    [InlineData(Bare, "partial record A(int[] N); partial record B(List<string> S);", "both are an array")]
    [InlineData(Bare, "partial record A(int X, int Y); partial record B(string S, bool T);", "an array of 2")]
    [InlineData(Bare, "partial record A(object O); partial record B(bool S);", "a boolean")]
    [InlineData(Bare, "partial record A(U Inner); partial record B(bool S);", "nothing but the value inside")]
    public void A_union_says_why(string options, string cases, string reason) =>
        Reason($"[DiscriminatedUnion({options})] partial record U {{ {cases} }}").ShouldContain(reason);

    [Theory]
    [InlineData("[Venum(SerializeAs = nameof(N))] partial record V(int N) { partial record A() : V(1); }", "has [VenumKey]")]
    [InlineData(
        """
        [Venum(SerializeAs = nameof(N))]
        partial record V([VenumKey] double N)
        {
            partial record A() : V(1);
        }
        """,
        "an integer, a string")]
    [InlineData(
        """
        [Venum(SerializeAs = nameof(N))]
        partial record V([VenumKey] string N)
        {
            partial record A() : V("B");
            partial record B() : V("b");
        }
        """,
        "the name of 'B'")]
    [InlineData("[Venum] partial record V { [VenumTag(1)] partial record A; }", "a venum has SerializeAs")]
    [InlineData("[Variant<int, string>(Tagging = Tagging.Internal)] partial struct V;", "no room for an internal tag")]
    [InlineData("[Variant<int, long>(Tagging = Tagging.None)] partial struct V;", "both are a number")]
    public void So_does_a_venum_or_a_variant(string declaration, string reason) => Reason(declaration).ShouldContain(reason);

    [Theory]
    [InlineData("Tagging = Tagging.Adjacent, TagName = \"type\"", "partial record A(string Type);")]
    [InlineData("", Tagged + "partial record G { partial record A; } partial record B(int Sub);")]
    [InlineData("", Tagged + "partial record G { [VenumTag(1)] partial record A; } partial record B;")]
    [InlineData(
        ByPosition,
        """
        public int Twice => 2;
        [JsonIgnore] public int Id { get; init; }
        partial record A { public A(int n) => N = n; public int N { get; } }
        """)]
    [InlineData(
        Bare,
        """
        partial record A(int[] N);
        partial record B(int X, int Y);
        partial record C(byte[] Bytes);
        partial record D(Dictionary<string, U> Map);
        """)]
    public void What_can_work_is_allowed(string options, string cases) =>
        UserCode.Compile($"{Usings}[DiscriminatedUnion({options})] partial record U {{ {cases} }}").ShouldBeClean();

    private static string Reason(string declaration) =>
        UserCode.Message(UserCode.Compile(Usings + declaration).Diagnostics.ShouldHaveSingleItem());
}
