using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Uses;

/// <summary>Suggests a type test for a comparison with a constant, which goes through a record's virtual Equals.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ConstantComparisonAnalyzer() : VenumAnalyzer(Rules.ComparisonWithConstant)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Binary);

    private static void Check(OperationAnalysisContext context)
    {
        var comparison = (IBinaryOperation)context.Operation;
        if (comparison.OperatorKind is not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals)
            || comparison.OperatorMethod?.Parameters is not [var first, var second]
            || !first.Type.IsVenum()
            || !first.Type.IsSameAs(second.Type)
            || IsInExpressionTree(comparison))
        {
            return;
        }

        var (left, right) = (TypeOfConstant(comparison.LeftOperand), TypeOfConstant(comparison.RightOperand));
        var value = right is null ? comparison.RightOperand : comparison.LeftOperand;

        // After a conversion, the value as it is written may have no type that the constant could be.
        if ((left is null) != (right is null) && value is not IConversionOperation { IsImplicit: true })
        {
            var pattern = $"{(comparison.OperatorKind == BinaryOperatorKind.Equals ? "" : "not ")}{left ?? right}";
            var properties = ImmutableDictionary<string, string?>.Empty.Add(
                FixContract.ConstantSide, right is null ? FixContract.Left : null);
            context.ReportDiagnostic(Diagnostic.Create(Rules.ComparisonWithConstant, comparison.Syntax.GetLocation(), properties, pattern));
        }
    }

    private static ExpressionSyntax? TypeOfConstant(IOperation operand) =>
        operand is IPropertyReferenceOperation { Property: var property }
        && operand.Syntax is MemberAccessExpressionSyntax { Parent: BinaryExpressionSyntax } access
        && property.ContainingType.IsCase()
        && property.IsSameAs(property.ContainingType.InstanceProperty())
            ? access.Expression
            : null;

    // A pattern may not stand there, and whatever reads the tree may not know a type test.
    private static bool IsInExpressionTree(IOperation? operation) => operation is not null
        && (operation is IAnonymousFunctionOperation { Parent.Type.ContainingNamespace.Name: "Expressions" }
            || IsInExpressionTree(operation.Parent));
}
