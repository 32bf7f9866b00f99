using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Exhaustiveness;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Results;

/// <summary>Reports Case on a result whose value and error no pattern can tell apart.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ResultCaseAnalyzer() : VenumAnalyzer(Rules.HalvesOverlap)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.PropertyReference);

    private static void Check(OperationAnalysisContext context)
    {
        var reference = (IPropertyReferenceOperation)context.Operation;
        if (reference.Property is not { Name: "Case", ContainingType: var result }
            || !result.Is(KnownNames.Result)
            || reference.Parent is INameOfOperation)
        {
            return;
        }

        // Only the expression knows which of its type arguments are nullable.
        var declared = reference.Instance is { IsImplicit: false } instance
            ? instance.SemanticModel!.GetTypeInfo(instance.Syntax).Type
            : null;
        if ((declared.Is(KnownNames.Result) ? (INamedTypeSymbol)declared! : result).TypeArguments is [var value, var error]
            && Overlap(value, error, context.Compilation))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.HalvesOverlap, reference.Syntax.GetLocation(), value.Short(), error.Short()));
        }
    }

    private static bool Overlap(ITypeSymbol value, ITypeSymbol error, Compilation compilation)
    {
        var types = new TypeGraph(compilation);
        var pairs = types.ValuesOf(value).Leaves.SelectMany(_ => types.ValuesOf(error).Leaves, (left, right) => (left, right));
        return (Annotated.Of(value).CanBeNull && Annotated.Of(error).CanBeNull) || pairs.Any(pair => Overlap(pair.left, pair.right));
    }

    // Some class might derive from any class and implement any interface. That alone is no reason to refuse, say, a list beside an
    // exception.
    private static bool Overlap(TypeNode left, TypeNode right) => left.IsWithin(right)
        || right.IsWithin(left)
        || (!left.Excludes(right) && left.Symbol.TypeKind != TypeKind.Interface && right.Symbol.TypeKind != TypeKind.Interface)
        || left.Symbol is ITypeParameterSymbol
        || right.Symbol is ITypeParameterSymbol;
}
