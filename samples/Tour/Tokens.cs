using System.Globalization;
using Venum.Unions;
using Token = Venum.Unions.Variant<int, char>;

namespace Tour;

/// <summary>A variant is matched, applied, invalidated and recovered.</summary>
internal static class Tokens
{
    public static void Show(TextWriter output)
    {
        output.WriteLine("Variants");
        Token token = 5;
        output.WriteLine($"  matched: {Describe(token)}");
        output.WriteLine($"  by patterns: {Classify(token)}, {Classify('x')}, {Classify(null)}");
        output.WriteLine($"  applied: {token.Apply(new TypeName())}");

        var owner = token.Move();
        output.WriteLine($"  moved {owner}, which leaves: {Describe(token)}");

        token = Token.Try(() => int.Parse("five", CultureInfo.InvariantCulture));
        output.WriteLine($"  failed: {token.Error?.InnerException?.Message}");
        if (!token)
        {
            token = '?';
        }

        output.WriteLine($"  recovered as {Describe(token)}");
    }

    private static string Describe(Token token) => token.Match(
        number => $"number {number}",
        character => $"character '{character}'",
        invalid: error => $"{error.Reason}");

    private static string Classify(Token? token) => token switch
    {
        null => "no token",
        { IsValid: false } => "an invalid token",
        { Value: int and < 10 } => "a digit",
        { Value: int } => "a longer number",
        { Value: char } => "a character",
    };

    private sealed class TypeName : IVariantVisitor<string>
    {
        public string Visit<T>(T value) => $"{value} is an {typeof(T).Name}";
    }
}
