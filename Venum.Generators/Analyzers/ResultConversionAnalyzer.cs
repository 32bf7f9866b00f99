using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers;

/// <summary>
/// Reports a result or an optional that C# would box into another one. Anything converts to <c>object</c>,
/// so a <c>Result&lt;object, …&gt;</c> takes even a failed result for its value.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ResultConversionAnalyzer() : VenumAnalyzer(Rules.LossyConversion)
{
    protected override void Register(AnalysisContext context)
    {
        context.OnOperation(
            Check, OperationKind.Conversion, OperationKind.Coalesce, OperationKind.DeconstructionAssignment, OperationKind.Loop);
        context.OnSyntax(CheckSpread, SyntaxKind.SpreadElement);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var (from, to, place) = context.Operation switch
        {
            IConversionOperation conversion when conversion.OperatorMethod is not null || conversion.Operand is not ITupleOperation =>
                (Unboxed(conversion.Operand).Type, conversion.Type, conversion.Syntax),
            ICoalesceOperation coalesce => (coalesce.Value.Type, coalesce.Type, coalesce.Value.Syntax),
            IDeconstructionAssignmentOperation assignment => (assignment.Value.Type, assignment.Target.Type, assignment.Value.Syntax),
            IForEachLoopOperation { Syntax: ForEachStatementSyntax loop, SemanticModel: { } model } =>
                (model.GetForEachStatementInfo(loop).ElementType, model.GetTypeInfo(loop.Type).Type, loop.Expression),
            _ => (null, null, context.Operation.Syntax),
        };
        Report(from, to, place, context.Compilation, context.ReportDiagnostic);
    }

    private static void CheckSpread(SyntaxNodeAnalysisContext context)
    {
        var spread = (SpreadElementSyntax)context.Node;
        var from = ElementOf(context.SemanticModel.GetTypeInfo(spread.Expression).Type);
        var to = ElementOf(context.SemanticModel.GetTypeInfo(spread.Parent!).ConvertedType);
        Report(from, to, spread, context.Compilation, context.ReportDiagnostic);
    }

    private static IOperation Unboxed(IOperation operand) =>
        operand is IConversionOperation { IsImplicit: true, OperatorMethod: null } inner ? Unboxed(inner.Operand) : operand;

    private static ITypeSymbol? ElementOf(ITypeSymbol? sequence) => sequence switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { TypeArguments: [var element] } => element,
        _ => sequence?.AllInterfaces.FirstOrDefault(IsSequence)?.TypeArguments[0],
    };

    private static bool IsSequence(INamedTypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;

    private static void Report(ITypeSymbol? from, ITypeSymbol? to, SyntaxNode place, Compilation compilation, Action<Diagnostic> report)
    {
        if (from?.WithoutNullable() is not INamedTypeSymbol { IsValueType: true } source
            || to?.WithoutNullable() is not INamedTypeSymbol target)
        {
            return;
        }

        if (source.IsTupleType && target.IsTupleType)
        {
            foreach (var (inner, wanted) in source.TupleElements.Zip(target.TupleElements, (left, right) => (left.Type, right.Type)))
            {
                Report(inner, wanted, place, compilation, report);
            }
        }
        else if (Remedy(source, target, compilation) is { } remedy
            && compilation.ClassifyConversion(source, target).MethodSymbol is { Parameters: [{ Type.IsReferenceType: true } boxed] })
        {
            var role = boxed.OriginalDefinition.Type.Name == "TError" ? "error" : "value";
            report(Diagnostic.Create(Rules.LossyConversion, place.GetLocation(), source.Short(), role, target.Short(), remedy));
        }
    }

    /// <summary>What to write instead of boxing the source; null if that does no harm.</summary>
    private static string? Remedy(INamedTypeSymbol source, INamedTypeSymbol target, Compilation compilation)
    {
        if (source.Is(KnownNames.Optional) && target.Is(KnownNames.Optional))
        {
            return "Convert its value with Map, or nest it on purpose with Optional.Some<object>";
        }

        if (!target.Is(KnownNames.Result))
        {
            return null;
        }

        if (source.Is(KnownNames.Result))
        {
            return $"Convert its halves with Map and MapError, or nest it on purpose with {target.Short()}.Ok";
        }

        if (source is not { Name: "Success" or "Failure", TypeArguments: [var payload] }
            || !source.ContainingType.Is("Venum.Unions.Result"))
        {
            return null;
        }

        // The operator unpacks a boxed half whose payload a cast can take.
        var (factory, wanted) = source.Name == "Success" ? ("Ok", target.TypeArguments[0]) : ("Error", target.TypeArguments[1]);
        var conversion = compilation.ClassifyConversion(payload, wanted.WithoutNullable());
        var fits = conversion.IsIdentity || (conversion.IsImplicit && (conversion.IsReference || conversion.IsBoxing));
        return fits ? null : $"Write Result.{factory}<{wanted.Short()}>(...)";
    }
}
