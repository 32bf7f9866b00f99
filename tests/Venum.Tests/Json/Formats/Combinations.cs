namespace Venum.Tests.Json.Formats;

/// <summary>One generic, nested and recursive union for each combination of options that the build allows.</summary>
internal sealed record Combination(Tagging Tagging, CaseFields Fields, string Tags, string Fallback, string Levels)
{
    public const string Shared = """
        [Venum(SerializeAs = nameof(Number)), System.Text.Json.Serialization.JsonConverter(typeof(VenumJsonConverter))]
        public abstract partial record Code([VenumKey] long Number)
        {
            public partial record Low() : Code(-1);
            public partial record High() : Code(1L << 60);
        }

        """;

    public static IEnumerable<Combination> All =>
        from tagging in Enum.GetValues<Tagging>()
        from fields in Enum.GetValues<CaseFields>()
        from tags in new[] { "Names", "Snake", "Numbers" }
        from fallback in new[] { "Strict", "Drops", "Keeps" }
        from levels in tagging == Tagging.Internal ? new[] { "", "TwoTags", "OmitsInnerTag" } : [""]
        where tagging != Tagging.Internal || fields == CaseFields.Named
        where tags != "Numbers" || tagging is Tagging.Internal or Tagging.Adjacent
        where tagging != Tagging.None || (tags == "Names" && fallback != "Drops")
        select new Combination(tagging, fields, tags, fallback, levels);

    public string Name => $"{Tagging}{Fields}{Tags}{Fallback}{Levels}";

    public string Source => $$"""
        [DiscriminatedUnion(
            Tagging = Tagging.{{Tagging}}, Fields = CaseFields.{{Fields}}, Naming = Naming.{{Naming}}, StructuralEquality = true)]
        public abstract partial record {{Name}}<T>
        {
            {{Tag(0)}} public partial record Empty;
            {{Tag(1)}} public partial record OneValue(T Value);
            {{Tag(2)}} public partial record TwoValues(double Width, Code Code);
            {{FallbackCase}}

            {{GroupAttributes}}
            public abstract partial record Group
            {
                {{Tag(3)}} {{(Levels == "OmitsInnerTag" ? "[VenumCase(OmitTag = true)]" : "")}} public partial record Nest(
                    {{Name}}<T>? Inner, System.Collections.Generic.List<{{Name}}<T>> Items, TwoValues AsCase);
            }
        }

        """;

    private Naming Naming => Tags == "Snake" ? Naming.SnakeCaseLower : Naming.Unspecified;

    private string GroupAttributes => Levels switch
    {
        "" => "[DiscriminatedUnion]",
        "TwoTags" => $"""[DiscriminatedUnion(TagName = "sub")] [VenumName("group")] {Tag(3)}""",
        _ => $"""[DiscriminatedUnion(TagName = "sub", WhenTagMissing = nameof(Nest))] [VenumName("group")] {Tag(3)}""",
    };

    private string FallbackCase => Fallback switch
    {
        "Drops" => $"[VenumFallback] {Tag(4)} public partial record Other;",
        "Keeps" => "[VenumFallback] public partial record Other(UnknownCase Original);",
        _ => "",
    };

    /// <summary>A value whose case none of the unions has.</summary>
    public string Unknown => (Tagging, Tags == "Numbers" ? "77" : "\"New\"") switch
    {
        (_, var tag) when Levels != "" => $$"""{"sub":{{tag}},"value":[1.0],"$type":{{(Tags == "Numbers" ? "3" : "\"group\"")}}}""",
        (Tagging.Internal or Tagging.Adjacent, var tag) => $$"""{"value":[1.0],"$type":{{tag}}}""",
        _ => """{"New":[1.0]}""",
    };

    private string Tag(int number) => Tags == "Numbers" ? $"[VenumTag({number})]" : "";
}
