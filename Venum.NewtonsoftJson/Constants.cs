using Newtonsoft.Json;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a constant as its name, or as the key that its venum is serialized as.</summary>
internal static class Constants
{
    /// <summary>The text of a value that can stand for a constant; null for any other.</summary>
    public static string? TextOf(VenumShape venum, Source source) => source.Text ?? (venum.HasNumbers ? source.Digits : null);

    public static object Read(VenumShape venum, Type declared, Source source)
    {
        var text = TextOf(venum, source) ?? throw source.Error(ValueMessages.NotAName(venum, source.Kind));
        var constant = Find(venum, text, source);
        return declared.IsInstanceOfType(constant) ? constant : throw source.Error(ValueMessages.OtherConstant(venum, declared));
    }

    public static object Find(VenumShape venum, string text, Source place) =>
        venum.GetConstant((venum.Find(text) ?? throw place.Error(venum.ExplainUnknown(text))).Index);

    public static void Write(VenumShape venum, object constant, JsonWriter writer)
    {
        var member = venum.CaseOf(constant);
        writer.WriteValue(venum.HasNumbers ? venum.GetKey(member.Index) : venum.TagOf(member));
    }
}
