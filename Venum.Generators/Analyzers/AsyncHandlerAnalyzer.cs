using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers;

/// <summary>Reports handlers that Switch would start and never wait for.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AsyncHandlerAnalyzer() : VenumAnalyzer(Rules.AsyncHandler)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;

        // On a task, SwitchAsync also takes plain actions, and one plain handler among async ones selects that overload.
        if (!call.TargetMethod.Name.StartsWith("Switch", StringComparison.Ordinal) || !call.TargetMethod.IsMatchOrSwitch())
        {
            return;
        }

        foreach (var handler in call.Arguments.Select(argument => argument.Value).OfType<IDelegateCreationOperation>().Where(handler => DropsTask(handler.Target)))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.AsyncHandler, handler.Syntax.GetLocation()));
        }
    }

    private static bool DropsTask(IOperation handler) => handler switch
    {
        IAnonymousFunctionOperation { Symbol: { IsAsync: true, ReturnsVoid: true } } or IMethodReferenceOperation { Method: { IsAsync: true, ReturnsVoid: true } } => true,
        IAnonymousFunctionOperation { Body.Operations: [IExpressionStatementOperation { IsImplicit: true, Operation: IInvocationOperation { Type: { Name: "Task" or "ValueTask" } result } }, ..] } =>
            result.ContainingNamespace.ToDisplayString() == "System.Threading.Tasks",
        _ => false,
    };
}
