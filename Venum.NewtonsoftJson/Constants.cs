using System.Globalization;
using Newtonsoft.Json;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a constant as its name, or as the key that its venum is serialized as.</summary>
internal static class Constants
{
    public static bool HasNumbers(VenumShape venum) => venum.KeyType is { IsPrimitive: true } key && key != typeof(char);

    public static string TextOf(VenumShape venum, CaseShape member) =>
        venum.KeyType is null ? member.Name : Convert.ToString(venum.GetKey(member.Index), CultureInfo.InvariantCulture)!;

    /// <summary>The text of a value that can stand for a constant; null for any other.</summary>
    public static string? TextOf(VenumShape venum, Source source) => source.Text ?? (HasNumbers(venum) ? source.Digits : null);

    public static object Read(VenumShape venum, Type declared, Source source)
    {
        var expected = HasNumbers(venum) ? "a whole number" : "a name in a string";
        var text = TextOf(venum, source)
            ?? throw source.Error($"Expected {expected}, but found {Errors.Describe(source.Token)}. {Errors.Accepted(venum)}");
        var constant = Find(venum, text, source);
        return declared.IsInstanceOfType(constant)
            ? constant
            : throw source.Error($"The constant is {Messages.Quote(text)}, but only {declared.Name} is accepted here.");
    }

    public static object Find(VenumShape venum, string text, Source place) =>
        venum.GetConstant((venum.Find(text) ?? throw place.Error(venum.ExplainUnknown(text))).Index);

    public static void Write(VenumShape venum, object constant, JsonWriter writer)
    {
        var member = venum.CaseOf(constant);
        writer.WriteValue(HasNumbers(venum) ? venum.GetKey(member.Index) : TextOf(venum, member));
    }
}
