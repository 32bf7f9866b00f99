using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Generators.Symbols;

internal static class Obsolescence
{
    /// <summary>Whether naming the symbol may be an error. No pragma silences that, but it is allowed inside an obsolete member.</summary>
    public static bool IsForbidden(this ISymbol symbol) => symbol.Attribute("System.ObsoleteAttribute") switch
    {
        null => false,
        { ConstructorArguments: [_, { Value: bool isError }] } => isError,

        // With a generated message, the arguments are not bound yet.
        var unbound => unbound.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax { ArgumentList.Arguments: var arguments }
            && arguments.Any(argument => argument.Expression.IsKind(SyntaxKind.TrueLiteralExpression)),
    };
}
