using System.Globalization;
using Venum.Text;

namespace Venum.Json.Errors;

/// <summary>Writes one step of a JSON path.</summary>
internal static class PathStep
{
    public static string Of(int index) => $"[{index.ToString(CultureInfo.InvariantCulture)}]";

    public static string Of(string property) =>
        property.Length is > 0 and <= Messages.LongestQuote && property.All(c => char.IsLetterOrDigit(c) || c is '_' or '$' or '-')
            ? "." + property
            : $"[{Messages.Quote(property)}]";
}
