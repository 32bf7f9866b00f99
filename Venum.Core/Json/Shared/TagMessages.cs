using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Shared;

/// <summary>What both serializers say about the tag of a union or a variant, and about what is around it.</summary>
/// <param name="shape">The union or the variant.</param>
/// <param name="tagging">The tagging that is read, which a converter may have changed.</param>
internal sealed class TagMessages(TaggedShape shape, Tagging tagging)
{
    public string MissingTag => Malformed(tagging switch
    {
        Tagging.Internal => "the tag is missing",
        Tagging.Adjacent => "this one has no tag",
        _ => "this one has no key",
    });

    public string SecondTag => Malformed(tagging switch
    {
        Tagging.Internal => "it has two tags",
        Tagging.Adjacent => "this one has two tags",
        _ => "this one has a second key",
    });

    public string SecondContent => Malformed("this one has two values");

    private string Name => TypeNames.Of(shape.Type);

    public static string UnknownTag(TaggedShape shape, string tag) => shape.HasNumbers
        ? $"A {TypeNames.Of(shape.Type)} has an unknown tag, {Messages.Quote(tag)}. {ValueMessages.Accepted(shape)}"
        : shape.ExplainUnknown(tag);

    public static string NotATag(TaggedShape shape, JsonKinds found) => shape.HasNumbers && found != JsonKinds.Number
        ? $"A {TypeNames.Of(shape.Type)} has an unknown tag: it is {ValueMessages.Describe(found)} and not a number. " +
            ValueMessages.Accepted(shape)
        : ValueMessages.NotAName(shape, found);

    public static string OtherTag(string found, string expected) =>
        $"The tag is {Messages.Quote(found)}, but only {Messages.Quote(expected)} is accepted here.";

    public string OtherKind(JsonKinds found) =>
        Malformed($"{(tagging == Tagging.Internal ? "found" : "this one is")} {ValueMessages.Describe(found)}");

    public string MissingContent(CaseShape member) => Malformed(tagging == Tagging.Adjacent
        ? $"this one has no {shape.ContentName}"
        : $"this one lacks the content that {Messages.Quote(member.Name)} needs");

    public string OtherProperty(string name) => Malformed($"this one also has {Messages.Quote(name)}");

    /// <summary>For a value that <see cref="DeclaredCase"/> does not accept. The case that was found is null if it is unknown.</summary>
    public string OtherCase(CaseShape declared, CaseShape? found, string tag) => tagging == Tagging.None
        ? $"The value is {found?.Name ?? "no case"}, but only {declared.Name} is accepted here."
        : OtherTag(tag, shape.TagOf(declared));

    public string NotUnknown(string tag) =>
        $"A {Name} would not read this JSON back as an unknown case with the tag {Messages.Quote(tag)}. " +
        "Deserialize the JSON to get its case.";

    private string Malformed(string finding)
    {
        var rule = tagging switch
        {
            Tagging.Internal => $"an object with the tag {Messages.Quote(shape.TagName)}",
            Tagging.Adjacent => $"an object with one {Messages.Quote(shape.TagName)} and one {Messages.Quote(shape.ContentName)}",
            _ => "a name, or an object whose only key is one",
        };
        return $"A {Name} is {rule}, but {finding}. {ValueMessages.Accepted(shape)}";
    }
}
