using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Results;

/// <summary>Checks the calls on a variant that C# cannot constrain.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class VariantAnalyzer() : VenumAnalyzer(Rules.NotACase, Rules.BoxedVisitor)
{
    protected override void Register(AnalysisContext context) =>
        context.OnOperation(Check, OperationKind.Invocation, OperationKind.MethodReference);

    private static void Check(OperationAnalysisContext context)
    {
        var method = (context.Operation as IInvocationOperation)?.TargetMethod ?? ((IMethodReferenceOperation)context.Operation).Method;
        if (method is not { TypeArguments: [var argument], Name: "Create" or "Is" or "Get" or "From" or "Apply" }
            || !method.IsGenerated()
            || method.ContainingType.VariantCases() is not { } cases)
        {
            return;
        }

        if (method.Name == "Apply")
        {
            if (context.Operation is IInvocationOperation { Arguments: [{ Value: IConversionOperation boxing }] }
                && boxing.Operand.Type is { IsValueType: true } visitor)
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(Rules.BoxedVisitor, context.Operation.Syntax.GetLocation(), visitor.Short(), argument.Short()));
            }

            return;
        }

        foreach (var type in method.Name == "From" ? argument.VariantCases() ?? [] : [argument])
        {
            var matches = cases.Count(member => context.Compilation.ClassifyCommonConversion(type, member).IsIdentity);

            // What a type parameter stands for is known only at run time, where the same check is made.
            var isUnknown = type.TypeKind == TypeKind.Error
                || type.MentionsTypeParameter()
                || cases.Any(member => member.MentionsTypeParameter());
            if ((matches == 0 && !isUnknown) || (matches > 1 && method.Name is "Create" or "From"))
            {
                var (fault, remedy) = matches == 0
                    ? ("is no case", $"Its cases are {string.Join(", ", cases.Select(member => $"'{member.Short()}'"))}")
                    : ("is more than one case", "Choose one with its own From method");
                var (place, variant) = (context.Operation.Syntax.GetLocation(), method.ContainingType.Short());
                context.ReportDiagnostic(Diagnostic.Create(Rules.NotACase, place, type.Short(), fault, variant, remedy));
            }
        }
    }
}
