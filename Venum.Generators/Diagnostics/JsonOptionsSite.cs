using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Generators.Diagnostics;

/// <summary>Finds the JSON options that are given a context. The analyzers and the code fixes both compile this file.</summary>
internal static class JsonOptionsSite
{
    /// <summary>The expression that creates or names the options; null if the context goes anywhere else first.</summary>
    public static ExpressionSyntax? Of(SyntaxNode context)
    {
        if (context is BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [var options] })
        {
            return options.Expression;
        }

        return context.Ancestors().TakeWhile(node => node is not (StatementSyntax or LambdaExpressionSyntax))
            .Select(Receiver)
            .FirstOrDefault(found => found is not null);
    }

    private static ExpressionSyntax? Receiver(SyntaxNode use) => use switch
    {
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax name, Parent.Parent: BaseObjectCreationExpressionSyntax creation }
            when IsResolver(name) => creation,
        AssignmentExpressionSyntax { Left: MemberAccessExpressionSyntax property } when IsResolver(property.Name) => property.Expression,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Expression: MemberAccessExpressionSyntax chain } }
            when IsResolver(chain.Name) =>
            chain.Expression,
        _ => null,
    };

    private static bool IsResolver(SimpleNameSyntax name) => name.Identifier.ValueText is "TypeInfoResolver" or "TypeInfoResolverChain";
}
