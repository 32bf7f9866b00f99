using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Matching;

/// <summary>Reports handlers that Switch, Tap, Try or MatchAsync would start and never wait for.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AsyncHandlerAnalyzer() : VenumAnalyzer(Rules.AsyncHandler)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;

        var method = call.TargetMethod;

        // On a task, SwitchAsync also takes plain actions, and one plain handler among async ones selects that overload.
        var name = method.Name.TrimEnd('_') is var bare && bare.EndsWith("Async", StringComparison.Ordinal)
            ? bare.Substring(0, bare.Length - "Async".Length)
            : bare;
        if (bare == "MatchAsync" && (method.IsMatchOrSwitch() || IsOfResults(method.ContainingType)) && LosesInnerTask(call))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.AsyncHandler, call.Syntax.GetLocation(), "Switch"));
        }

        if (name is not ("Switch" or "Tap" or "TapError" or "Try")
            || !((name == "Switch" && method.IsMatchOrSwitch()) || IsOfResults(method.ContainingType)))
        {
            return;
        }

        var keepsTask = method is { Name: "Try", TypeArguments: [var returned] } && IsTask(returned);
        foreach (var handler in call.Arguments.Select(argument => argument.Value))
        {
            if (keepsTask || (handler is IDelegateCreationOperation { Target: var target } && DropsTask(target)))
            {
                context.ReportDiagnostic(Diagnostic.Create(Rules.AsyncHandler, handler.Syntax.GetLocation(), name));
            }
        }
    }

    private static bool IsOfResults(INamedTypeSymbol type) =>
        type.Name is "Result" or "Optional" or "ResultTaskExtensions" or "OptionalTaskExtensions"
            && type.ContainingNamespace.ToDisplayString() == "Venum.Unions";

    private static bool IsTask(ITypeSymbol? type) => type?.GetMembers(WellKnownMemberNames.GetAwaiter) is [_, ..]
        && type.ContainingNamespace.ToDisplayString() is "System.Threading.Tasks" or "System.Runtime.CompilerServices";

    // A handler's plain task is the result of MatchAsync, which gives a task of a task. Awaiting that once waits for no handler.
    private static bool LosesInnerTask(IInvocationOperation call)
    {
        if (call.Type is not INamedTypeSymbol { TypeArguments: [var result] } || !IsTask(result))
        {
            return false;
        }

        var use = call.Parent is IInvocationOperation { TargetMethod.Name: "ConfigureAwait" } configured ? configured.Parent : call.Parent;
        return use is IAwaitOperation { Parent: IExpressionStatementOperation }
            or IConversionOperation { Parent: IReturnOperation, Type: INamedTypeSymbol { Name: "Task", IsGenericType: false } };
    }

    private static bool DropsTask(IOperation handler) => handler switch
    {
        IAnonymousFunctionOperation { Symbol: { IsAsync: true, ReturnsVoid: true } } => true,
        IMethodReferenceOperation { Method: { IsAsync: true, ReturnsVoid: true } } => true,
        IAnonymousFunctionOperation
        {
            Body.Operations: [IExpressionStatementOperation { IsImplicit: true, Operation: IInvocationOperation only }, ..],
        } =>
            IsTask(only.Type),
        _ => false,
    };
}
