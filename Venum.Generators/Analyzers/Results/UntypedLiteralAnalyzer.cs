using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Results;

/// <summary>
/// Reports <c>Optional.None</c> or a half of a result that is passed as an <c>object</c>, and so never becomes what it reads as.
/// It would equal no optional or result, and be equivalent to anything for an assertion that compares members.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UntypedLiteralAnalyzer() : VenumAnalyzer(Rules.UntypedLiteral)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        foreach (var literal in PassedAsObject(call).SelectMany(LiteralsIn))
        {
            var (kind, example) = literal.Type.IsNoneLiteral()
                ? ("optional", "Optional<T>.None")
                : ("result", $"Result<T, TError>.{(literal.Type!.Name == "Success" ? "Ok" : "Error")}(...)");
            context.ReportDiagnostic(Diagnostic.Create(Rules.UntypedLiteral, literal.Syntax.GetLocation(), kind, example));
        }
    }

    private static List<IOperation> PassedAsObject(IInvocationOperation call)
    {
        List<IOperation> boxed = [];
        foreach (var argument in call.Arguments)
        {
            if (argument is { Value: IConversionOperation { IsImplicit: true, Conversion.MethodSymbol: null } conversion }
                && argument.Parameter?.OriginalDefinition.Type.SpecialType == SpecialType.System_Object)
            {
                boxed.Add(conversion.Operand);
            }
        }

        if (call.TargetMethod.Name != nameof(Equals))
        {
            return boxed.Count == 0 || MerelyPrints(call.TargetMethod) ? [] : boxed;
        }

        // Two of a kind do compare.
        List<IOperation> operands = call.Instance is { } left && boxed.Count > 0 ? [left, .. boxed] : boxed;
        return operands.TrueForAll(IsLiteral) ? [] : operands;
    }

    // The framework takes an object to print it or to hand it back, and both work.
    private static bool MerelyPrints(IMethodSymbol method) => method.IsInSystem();

    private static IEnumerable<IOperation> LiteralsIn(IOperation value) => value switch
    {
        IAnonymousObjectCreationOperation anonymous =>
            anonymous.Initializers.OfType<ISimpleAssignmentOperation>().SelectMany(member => LiteralsIn(member.Value)),
        _ => IsLiteral(value) && !HasNothingToLose(value) ? [value] : [],
    };

    private static bool IsLiteral(IOperation value) => value.Type.IsNoneLiteral() || value.Type.IsResultHalf();

    // The empty JSON object of Result.Ok() is a fair reply, and serializers write it.
    private static bool HasNothingToLose(IOperation value) => value is IInvocationOperation { TargetMethod: { Name: "Ok", Arity: 0 } };
}
