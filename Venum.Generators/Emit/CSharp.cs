using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Symbols;

namespace Venum.Generators.Emit;

/// <summary>Turns users' names and values into C# text.</summary>
internal static class CSharp
{
    public const string FuncType = "global::System.Func";
    public const string ActionType = "global::System.Action";
    public const string TaskType = "global::System.Threading.Tasks.Task";
    public const string ValueTaskType = "global::System.Threading.Tasks.ValueTask";
    public const string Json = "global::System.Text.Json.Serialization";
    public const string Services = "global::Venum.CompilerServices";
    public const string CodeAnalysis = "global::System.Diagnostics.CodeAnalysis";
    public const string Compiler = "global::System.Runtime.CompilerServices";
    public const string Components = "global::System.ComponentModel";
    public const string Inline = $"[{Compiler}.MethodImpl({Compiler}.MethodImplOptions.AggressiveInlining)]";
    public const string Hidden = $"[{Components}.EditorBrowsable({Components}.EditorBrowsableState.Never)]";

    /// <summary>Lets the member that it stands on name what is obsolete as an error.</summary>
    public const string Obsolete = "[global::System.Obsolete]";
    public const string JsonIgnore = $"[{Json}.JsonIgnore]";

    /// <summary>Newtonsoft.Json, MessagePack and Verify's snapshots skip such a member.</summary>
    public const string NoData = "[global::System.Runtime.Serialization.IgnoreDataMember]";
    public const string JsonConverter = $"[{Json}.JsonConverter(typeof(global::Venum.VenumJsonConverter))]";

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || IsContextualKeyword(name) ? "@" + name : name;

    private static bool IsContextualKeyword(string name) =>
        name is "record" or "file" or "required" or "scoped" or "await" or "extension" or "partial";

    /// <summary>The name, with as many trailing underscores as make it unique.</summary>
    public static string Free(string name, Func<string, bool> isTaken)
    {
        while (isTaken(name))
        {
            name += "_";
        }

        return name;
    }

    public static string PascalCase(string name) => name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name.Substring(1);

    /// <summary>Lowers the first word: Circle gives circle, IPhone iPhone, OK ok and HTTPError httpError.</summary>
    public static string CamelCase(string name)
    {
        var capitals = name.TakeWhile(char.IsUpper).Count();
        var lowered = capitals > 1 && capitals < name.Length && char.IsLower(name[capitals]) ? capitals - 1 : capitals;
        return name.Substring(0, lowered).ToLowerInvariant() + name.Substring(lowered);
    }

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(bool value) => value ? "true" : "false";

    public static string Literal(object? value) => value switch
    {
        null => "null",
        double.NaN => "double.NaN",
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        float.NaN => "float.NaN",
        float.PositiveInfinity => "float.PositiveInfinity",
        float.NegativeInfinity => "float.NegativeInfinity",
        double number => number.ToString("R", CultureInfo.InvariantCulture) + "d",
        float number => number.ToString("R", CultureInfo.InvariantCulture) + "f",
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
        _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false),
    };

    public static string TypedLiteral(object? value, ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum ? $"({type.Qualified()})({Literal(value)})" : Literal(value);

    public static string List(IEnumerable<string> items) => string.Join(", ", items);

    public static string Generic(string name, IEnumerable<string> arguments) =>
        List(arguments) is { Length: > 0 } list ? $"{name}<{list}>" : name;
}
