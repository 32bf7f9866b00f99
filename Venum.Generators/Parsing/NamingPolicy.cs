using System.Globalization;
using System.Text;
using Venum.Generators.Model;

namespace Venum.Generators.Parsing;

/// <summary>
/// Names an identifier as System.Text.Json's policies do. Names are constants, so this happens in the build. NamingTests compares the two.
/// </summary>
internal static class NamingPolicy
{
    public static string Apply(Naming naming, string identifier) => naming switch
    {
        Naming.CamelCase => CamelCase(identifier),
        Naming.SnakeCaseLower => Separate(identifier, '_', isLower: true),
        Naming.SnakeCaseUpper => Separate(identifier, '_', isLower: false),
        Naming.KebabCaseLower => Separate(identifier, '-', isLower: true),
        Naming.KebabCaseUpper => Separate(identifier, '-', isLower: false),
        _ => identifier,
    };

    // Of several capitals that something else follows, the last begins the next word.
    private static string CamelCase(string identifier)
    {
        var capitals = identifier.TakeWhile(char.IsUpper).Count();
        var lowered = capitals > 1 && capitals < identifier.Length ? capitals - 1 : capitals;
        return string.Concat(identifier.Select((letter, index) => index < lowered ? char.ToLowerInvariant(letter) : letter));
    }

    private static string Separate(string identifier, char separator, bool isLower)
    {
        var name = new StringBuilder();
        for (var index = 0; index < identifier.Length; index++)
        {
            var letter = identifier[index];
            if (StartsWord(identifier, index))
            {
                name.Append(separator);
            }

            name.Append(isLower && char.IsUpper(letter) ? char.ToLowerInvariant(letter)
                : !isLower && char.IsLower(letter) ? char.ToUpperInvariant(letter)
                : letter);
        }

        return name.ToString();
    }

    private static bool StartsWord(string identifier, int index) => index > 0 && char.IsUpper(identifier[index])
        && char.GetUnicodeCategory(identifier[index - 1]) switch
        {
            UnicodeCategory.LowercaseLetter or UnicodeCategory.DecimalDigitNumber => true,
            UnicodeCategory.UppercaseLetter => index + 1 < identifier.Length && char.IsLower(identifier[index + 1]),
            _ => false,
        };
}
