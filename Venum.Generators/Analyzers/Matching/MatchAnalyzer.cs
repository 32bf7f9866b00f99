using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Matching;

/// <summary>Explains a call of Match whose handlers return nothing. The compiler says only that it cannot infer a type.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MatchAnalyzer() : VenumAnalyzer(Rules.MatchWithoutResult)
{
    protected override void Register(AnalysisContext context) => context.OnSyntax(Check, SyntaxKind.InvocationExpression);

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        var call = (InvocationExpressionSyntax)context.Node;
        var name = call.Expression.GetLastToken();
        if (name.ValueText.TrimEnd('_') is not ("Match" or "MatchAsync"))
        {
            return;
        }

        var model = context.SemanticModel;
        if (model.GetSymbolInfo(call).CandidateSymbols.OfType<IMethodSymbol>().Any(method => method.IsMatchOrSwitch())
            && call.ArgumentList.Arguments.Any(argument => ReturnsNothing(argument.Expression, model)))
        {
            var remedy = name.ValueText.Replace("Match", "Switch").TrimEnd('_');
            context.ReportDiagnostic(Diagnostic.Create(Rules.MatchWithoutResult, name.GetLocation(), name.ValueText, remedy));
        }
    }

    private static bool ReturnsNothing(ExpressionSyntax handler, SemanticModel model) => handler switch
    {
        AnonymousFunctionExpressionSyntax { Block: { } block } => ReturnsNothing(block, model),
        LambdaExpressionSyntax { ExpressionBody: InvocationExpressionSyntax call } => ReturnsNothing(model.GetSymbolInfo(call)),
        LambdaExpressionSyntax { ExpressionBody: { } body } => model.GetTypeInfo(body).Type?.SpecialType == SpecialType.System_Void,
        _ when model.GetTypeInfo(handler).Type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => invoke.ReturnsVoid,
        _ => ReturnsNothing(model.GetSymbolInfo(handler)),
    };

    private static bool ReturnsNothing(BlockSyntax block, SemanticModel model) =>
        model.AnalyzeControlFlow(block) is { Succeeded: true } flow
        && (flow.EndPointIsReachable || flow.ReturnStatements.Any())
        && flow.ReturnStatements.All(exit => exit is ReturnStatementSyntax { Expression: null });

    // The lambda's parameter has no type in a call that failed, so its overloads may be left open.
    private static bool ReturnsNothing(SymbolInfo called)
    {
        var methods = called.Symbol is { } only ? [only] : called.CandidateSymbols.ToArray();
        return methods.Length > 0 && methods.All(method => method is IMethodSymbol { ReturnsVoid: true });
    }
}
