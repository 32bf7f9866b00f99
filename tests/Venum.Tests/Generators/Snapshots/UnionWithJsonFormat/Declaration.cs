[DiscriminatedUnion(Tagging = Tagging.Adjacent, TagName = "t", Fields = CaseFields.Unwrapped, Naming = Naming.CamelCase)]
public partial record Inline
{
    partial record Text(string Content);

    [VenumFallback]
    partial record Other(UnknownCase Original);
}
