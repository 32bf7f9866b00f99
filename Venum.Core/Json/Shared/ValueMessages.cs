using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Shared;

/// <summary>What both serializers say about a constant, a set, a map, an optional or the content of a case.</summary>
internal static class ValueMessages
{
    public const string NotAnUnknownCase = $"An {nameof(UnknownCase)} is an object with the string 'Tag' and the value 'Json'.";
    public const string NullUnknownCase = $"The {nameof(UnknownCase)} of a fallback cannot be null.";

    public static string Describe(JsonKinds kind) => kind switch
    {
        JsonKinds.Object => "an object",
        JsonKinds.Array => "an array",
        JsonKinds.String => "a string",
        JsonKinds.Number => "a number",
        JsonKinds.Boolean => "a boolean",
        _ => "null",
    };

    /// <summary>The cases that a tag can name.</summary>
    public static IEnumerable<CaseShape> KnownCases(ChoiceShape shape) => shape.Cases.Where(member => !member.KeepsUnknown);

    public static string Accepted(ChoiceShape shape)
    {
        var known = KnownCases(shape);
        string Numbered(CaseShape member) => $"{shape.TagOf(member)} ({(shape is VariantShape ? TypeNames.Of(member.Type) : member.Name)})";
        return shape switch
        {
            VenumShape { KeyType: not null } => $"Accepted values: {Messages.List([.. known.Select(shape.TagOf)])}.",
            { HasNumbers: true } => $"Accepted tags: {string.Join(", ", known.Select(Numbered))}.",
            _ => $"Accepted names: {Messages.List([.. known.Select(shape.TagOf)])}.",
        };
    }

    /// <summary>For a value that cannot be a name, a key or a tag, whatever its text.</summary>
    public static string NotAName(ChoiceShape shape, JsonKinds found)
    {
        var expected = shape.HasNumbers ? "a whole number" : shape is VenumShape { KeyType: not null } ? "a string" : "a name in a string";
        var other = shape.HasNumbers && found == JsonKinds.Number ? "another number" : Describe(found);
        return $"Expected {expected}, but found {other}. {Accepted(shape)}";
    }

    public static string OtherConstant(VenumShape venum, Type declared) =>
        $"Only the name {Messages.Quote(venum.Cases.First(member => member.Type == declared).Name)} is accepted here.";

    public static string NotASet(SetShape set, JsonKinds found) =>
        $"A set of {TypeNames.Of(set.Element.Type)} is an array of names, but found {Describe(found)}. {Accepted(set.Element)}";

    public static string NullInSet(SetShape set) => $"A set cannot hold null. {Accepted(set.Element)}";

    public static string NotAMap(MapShape map, JsonKinds found) =>
        $"A map from {TypeNames.Of(map.Key.Type)} is an object, but found {Describe(found)}. {Accepted(map.Key)}";

    public static string SecondKey(string name) => $"Two keys stand for {Messages.Quote(name)}, so one value would be lost. Keep one.";

    public static string NestedOptional(OptionalShape optional) =>
        $"{TypeNames.Of(optional.Type)} cannot be stored, because none and some(none) would both be null. Wrap the inner one in a record.";

    public static string NotAnObject(CaseShape member, JsonKinds found) =>
        $"The content of {TypeNames.Of(member.Type)} is an object, but found {Describe(found)}.";

    public static string NotItsArray(CaseShape member, int fewest, int most, string found) =>
        $"The content of {TypeNames.Of(member.Type)} is {ArrayOf(fewest, most)}, but found {found}.";

    public static string ArrayOf(int fewest, int most) => fewest < most
        ? FormattableString.Invariant($"an array of {fewest} to {most} values")
        : FormattableString.Invariant($"an array of {most} value{(most == 1 ? "" : "s")}");

    public static string IgnoredField(Type caseType, string name) =>
        $"{TypeNames.Of(caseType)} is stored by position, so the serializer must not ignore its property '{name}'.";

    public static string OmittedField(Type caseType, string name) =>
        $"{TypeNames.Of(caseType)} is stored by position, so '{name}' cannot be left out. Give the case named fields.";

    public static string LostProperty(Type caseType, string name, string ignoreAttribute) =>
        $"{TypeNames.Of(caseType)} is stored by position, which would lose '{name}'. Make it a parameter, or give it {ignoreAttribute}.";
}
