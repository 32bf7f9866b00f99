namespace Venum.Generators.Model;

/// <summary>Where the tag of a union or a variant is. <paramref name="WhenTagMissing"/> is the full name of a case.</summary>
internal sealed record TagFormatSpec(Tagging Tagging, string TagName, string ContentName, string? WhenTagMissing = null)
{
    public const string DefaultTagName = "$type";
    public const string DefaultContentName = "value";
}
