using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Results;

/// <summary>Suggests looking at the result of a call, since an error that is a value does not throw.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DroppedResultAnalyzer() : VenumAnalyzer(Rules.ResultDropped)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.ExpressionStatement);

    private static void Check(OperationAnalysisContext context)
    {
        var dropped = ((IExpressionStatementOperation)context.Operation).Operation;
        if (dropped is IInvocationOperation or IAwaitOperation or IConditionalAccessOperation
            && dropped.Type?.WithoutNullable() is { } type
            && (type.Is(KnownNames.Result) || type.IsResultHalf())
            && !IsLookedAt(dropped))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.ResultDropped, dropped.Syntax.GetLocation()));
        }
    }

    /// <summary>Whether the error was handled on the way, or the result is still in a variable.</summary>
    private static bool IsLookedAt(IOperation? result) => result switch
    {
        IAwaitOperation awaited => awaited.Operation is IInvocationOperation call && IsLookedAt(call),
        IConditionalAccessOperation access => IsLookedAt(access.WhenNotNull),
        IInvocationOperation { TargetMethod.Name: "ConfigureAwait" } call => call.Instance is IInvocationOperation task && IsLookedAt(task),
        IInvocationOperation { TargetMethod: { ContainingAssembly.Name: "Venum.Unions", Name: var step } } call =>
            step is "TapError" or "TapErrorAsync"
            || (step is "Tap" or "TapAsync" && IsLookedAt(call.Instance ?? call.Arguments[0].Value)),
        _ => result is ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation,
    };
}
