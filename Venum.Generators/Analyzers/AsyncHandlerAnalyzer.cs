using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers;

/// <summary>Reports handlers that would run as async void.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AsyncHandlerAnalyzer() : VenumAnalyzer(Rules.AsyncHandler)
{
    protected override void Register(AnalysisContext context) => context.RegisterOperationAction(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var owner = call.TargetMethod.ContainingType;
        if (!call.TargetMethod.Name.StartsWith("Switch", StringComparison.Ordinal) || !call.TargetMethod.ReturnsVoid || !call.TargetMethod.IsGenerated()
            || !(owner.IsClosed() || owner.VariantCases() is not null))
        {
            return;
        }

        foreach (var handler in call.Arguments.Select(argument => argument.Value).OfType<IDelegateCreationOperation>())
        {
            if (handler.Target is IAnonymousFunctionOperation { Symbol: { IsAsync: true, ReturnsVoid: true } } or IMethodReferenceOperation { Method: { IsAsync: true, ReturnsVoid: true } })
            {
                context.ReportDiagnostic(Diagnostic.Create(Rules.AsyncHandler, handler.Syntax.GetLocation()));
            }
        }
    }
}
