using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Conversions;

/// <summary>Sees through a generic method whose result C# infers from the arguments, as for <c>Match</c> and <c>Task.Run</c>.</summary>
/// <remarks>Such a method knows nothing of the type, so it can only give back a value that one of those arguments gave it.</remarks>
internal static class InferringCalls
{
    /// <summary>The expressions whose value the call may give; null if it is no such call.</summary>
    public static IEnumerable<ExpressionSyntax>? Sources(ExpressionSyntax syntax, SemanticModel model) => syntax switch
    {
        AwaitExpressionSyntax awaited => OfCall(Innermost(awaited.Expression), model, isAwaited: true),
        _ => OfCall(Innermost(syntax), model, isAwaited: false),
    };

    private static ExpressionSyntax Innermost(ExpressionSyntax syntax) => syntax switch
    {
        ConditionalAccessExpressionSyntax access => Innermost(access.WhenNotNull),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "ConfigureAwait" } access } =>
            access.Expression,
        _ => syntax,
    };

    private static IEnumerable<ExpressionSyntax>? OfCall(ExpressionSyntax syntax, SemanticModel model, bool isAwaited)
    {
        if (model.GetOperation(syntax) is not IInvocationOperation call
            || !InfersTypeArguments(call)
            || ResultOf(call.TargetMethod.OriginalDefinition, isAwaited) is not ITypeParameterSymbol result
            || !SaysNothingAbout(result))
        {
            return null;
        }

        var sources = call.Arguments.Where(argument => Mentions(Declared(argument), result)).ToList();
        if (sources is [{ Parameter.RefKind: RefKind.None, Syntax: ArgumentSyntax value } only] && Declared(only).IsSameAs(result))
        {
            return [value.Expression];
        }

        // A method that takes values beside handlers may merely compare them.
        var inferred = call.TargetMethod.TypeArguments[result.Ordinal];
        return !sources.TrueForAll(argument => OnlyGives(Declared(argument), result)) ? null : sources
            .Select(argument => (argument.Syntax as ArgumentSyntax)?.Expression)
            .OfType<AnonymousFunctionExpressionSyntax>()
            .Where(handler => model.GetSymbolInfo(handler).Symbol is IMethodSymbol own && ResultOf(own, own.IsAsync).IsSameAs(inferred))
            .SelectMany(Returned);
    }

    public static bool InfersTypeArguments(IInvocationOperation call) =>
        call is { TargetMethod.IsGenericMethod: true, Syntax: InvocationExpressionSyntax { Expression: var callee } }
        && callee.GetLastToken().Parent is IdentifierNameSyntax;

    private static ITypeSymbol? ResultOf(IMethodSymbol method, bool isAwaited) =>
        !isAwaited ? method.ReturnType : method.ReturnType is INamedTypeSymbol { TypeArguments: [var awaited] } ? awaited : null;

    private static bool SaysNothingAbout(ITypeParameterSymbol result) => result is
    {
        TypeParameterKind: TypeParameterKind.Method,
        ConstraintTypes: [],
        HasReferenceTypeConstraint: false,
        HasValueTypeConstraint: false,
    };

    private static ITypeSymbol? Declared(IArgumentOperation argument) => argument.Parameter?.OriginalDefinition.Type;

    private static bool Mentions(ITypeSymbol? type, ITypeSymbol result) => type?.Parts().Any(result.IsSameAs) == true;

    private static bool OnlyGives(ITypeSymbol? type, ITypeSymbol result) =>
        type is INamedTypeSymbol { DelegateInvokeMethod: { } handler }
        && !handler.Parameters.Any(parameter => Mentions(parameter.Type, result));

    private static IEnumerable<ExpressionSyntax> Returned(AnonymousFunctionExpressionSyntax handler) => handler.ExpressionBody is { } body
        ? [body]
        : handler.Body.DescendantNodes(node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .Select(node => (node as ReturnStatementSyntax)?.Expression)
            .OfType<ExpressionSyntax>();
}
