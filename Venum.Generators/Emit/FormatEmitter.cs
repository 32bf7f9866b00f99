using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes the expressions that describe a stored format.</summary>
internal static class FormatEmitter
{
    public static string Of(TagFormatSpec format) => $"new {Services}.TagFormat(" + List(
    [
        Member("Tagging", format.Tagging),
        Literal(format.TagName),
        Literal(format.ContentName),
        $"whenTagMissing: {(format.WhenTagMissing is { } leaf ? $"typeof({leaf})" : "null")})",
    ]);

    public static string Of(CaseFormatSpec format) => $"new {Services}.CaseFormat(" + List(
    [
        Member("CaseFields", format.Fields),
        format.Number is { } number ? Literal(number) : "null",
        .. format.Parameters.Select(parameter => $"{Services}.CaseParameter.Of<{parameter.Type}>({Literal(parameter.Name)})"),
    ]) + ")" + Options(format);

    private static string Options(CaseFormatSpec format) =>
        format.OmitsTag ? " { OmitsTag = true }" : format.WritesEmptyContent ? " { WritesEmptyContent = true }" : "";

    // A value that has no name is reported elsewhere.
    private static string Member(string type, Enum value) =>
        Enum.IsDefined(value.GetType(), value) ? $"global::Venum.{type}.{value}" : "default";
}
