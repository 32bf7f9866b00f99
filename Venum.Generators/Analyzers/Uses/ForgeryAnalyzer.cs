using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Uses;

/// <summary>Reports code that would make a second object of a constant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ForgeryAnalyzer() : VenumAnalyzer(Rules.NewConstant, Rules.CopiedConstant, Rules.CallsCopyConstructor)
{
    protected override void Register(AnalysisContext context)
    {
        context.OnOperation(CheckCreation, OperationKind.ObjectCreation);
        context.OnOperation(CheckCopy, OperationKind.With);
        context.OnOperation(CheckBaseCall, OperationKind.Invocation);
    }

    private static void CheckCreation(OperationAnalysisContext context)
    {
        if (context.Operation.Type is { BaseType: { } venum } constant && venum.IsVenum() && venum.IsSameAs(constant.ContainingType)
            && venum.Attribute(KnownNames.VenumAttribute).Option("PrivateConstructors", true))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NewConstant, context.Operation.Syntax.GetLocation(), constant.Short()));
        }
    }

    private static void CheckCopy(OperationAnalysisContext context)
    {
        if (((IWithOperation)context.Operation).Operand.Type is { } type && IsConstant(type))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.CopiedConstant, context.Operation.Syntax.GetLocation(), type.Short()));
        }
    }

    private static void CheckBaseCall(OperationAnalysisContext context)
    {
        if (context.Operation is IInvocationOperation { TargetMethod: { MethodKind: MethodKind.Constructor } constructor }
            && constructor is { Parameters: [var only], ContainingType: var venum }
            && only.Type.IsSameAs(venum) && venum.IsVenum() && venum.IsSameAs(context.ContainingSymbol.ContainingType.ContainingType))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.CallsCopyConstructor, context.Operation.Syntax.GetLocation(), venum.Short()));
        }
    }

    private static bool IsConstant(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.Any(IsConstant)
            : type.SelfAndBases().Any(part => part.Is(KnownNames.VenumBase));
}
