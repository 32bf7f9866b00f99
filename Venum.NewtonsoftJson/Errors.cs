using System.Runtime.ExceptionServices;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>The parts of messages.</summary>
internal static class Errors
{
    public const string TooDeep = "The value is nested too deeply for this thread's stack, or it contains itself.";

    public static string Accepted(ChoiceShape shape)
    {
        var known = shape.Cases.Where(member => !member.KeepsUnknown).ToList();
        if (shape is VenumShape { KeyType: not null } keyed)
        {
            return $"Accepted values: {Messages.List([.. known.Select(member => Constants.TextOf(keyed, member))])}.";
        }

        string Numbered(CaseShape member) => FormattableString.Invariant($"{member.Number} ({Label(shape, member)})");
        return known.Exists(member => member.Number is not null)
            ? $"Accepted tags: {string.Join(", ", known.Select(Numbered))}."
            : $"Accepted names: {Messages.List([.. known.Select(member => member.Name)])}.";
    }

    public static string Label(ChoiceShape shape, CaseShape member) => shape is VariantShape ? TypeNames.Of(member.Type) : member.Name;

    public static string Describe(JToken token) => JsonKind.Of(token) switch
    {
        JsonKinds.Object => "an object",
        JsonKinds.Array => "an array",
        JsonKinds.String => "a string",
        JsonKinds.Number => "a number",
        JsonKinds.Boolean => "a boolean",
        _ => "null",
    };

    /// <summary>Keeping the stack trace copies it at every level, which an error about depth cannot afford.</summary>
    public static Exception Rethrown(Exception failure)
    {
        if (!failure.Message.StartsWith(TooDeep, StringComparison.Ordinal))
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return failure;
    }
}
