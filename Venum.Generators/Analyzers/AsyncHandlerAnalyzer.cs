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
    protected override void Register(AnalysisContext context) => context.RegisterOperationAction(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var method = call.TargetMethod;
        if (!method.Name.StartsWith("Switch", StringComparison.Ordinal) || !method.IsGenerated())
        {
            return;
        }

        // On a task, SwitchAsync also takes plain actions, and one plain handler among async ones selects that overload.
        var owner = method is { IsExtensionMethod: true, Parameters: [{ Type: INamedTypeSymbol { TypeArguments: [var awaited] } }, ..] } ? awaited : method.ContainingType;
        if (!owner.IsClosed() && owner.VariantCases() is null)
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
