using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Conversions;

/// <summary>Finds the conversions in a user's code, also those that Roslyn shows as no operation of their own.</summary>
internal static class ConversionSites
{
    public static void OnConversion(this AnalysisContext context, Func<ConversionSite, IEnumerable<Diagnostic>> check)
    {
        void Check(ConversionSite? site, Action<Diagnostic> report)
        {
            foreach (var diagnostic in site is null ? [] : WithMethods(site).SelectMany(check))
            {
                report(diagnostic);
            }
        }

        context.OnOperation(
            found => Check(At(found.Operation), found.ReportDiagnostic),
            OperationKind.Conversion, OperationKind.Coalesce, OperationKind.DeconstructionAssignment, OperationKind.Loop,
            OperationKind.ObjectCreation, OperationKind.Invocation);
        context.OnSyntax(
            found => Check(AtSpread((SpreadElementSyntax)found.Node, found.SemanticModel), found.ReportDiagnostic),
            SyntaxKind.SpreadElement);
    }

    private static ConversionSite? At(IOperation operation) => operation switch
    {
        IConversionOperation { Conversion.MethodSymbol: { } method } conversion => AtConversion(conversion, method),

        // The elements of a tuple literal have conversions of their own.
        IConversionOperation { Operand: not ITupleOperation, Type: { } to } conversion when to.WithoutNullable().IsTupleType =>
            AtConversion(conversion, method: null),
        ICoalesceOperation { Value: { Syntax: ExpressionSyntax left, Type: { } from }, Type: { } to } =>
            new(operation.SemanticModel!, left, from.WithoutNullable(), to) { SkipsNull = true },
        IDeconstructionAssignmentOperation { Value: { Syntax: ExpressionSyntax value, Type: { } from }, Target.Type: { } to } =>
            new(operation.SemanticModel!, value, from, to),
        IForEachLoopOperation { Syntax: CommonForEachStatementSyntax loop } => AtLoop(loop, operation.SemanticModel!),
        IObjectCreationOperation { Constructor: { } constructor, Arguments: [var only] } => AtCall(constructor, only),
        IInvocationOperation { TargetMethod.Name: "Create", Arguments: [var only] } call when InferringCalls.InfersTypeArguments(call) =>
            AtCall(call.TargetMethod, only),
        _ => null,
    };

    private static ConversionSite? AtConversion(IConversionOperation conversion, IMethodSymbol? method)
    {
        // Roslyn splits one conversion into as many as three: to the method's parameter, the method, and on to a nullable.
        var whole = conversion is { IsImplicit: true, Parent: IConversionOperation { Conversion.IsNullable: true } lifting }
            ? lifting
            : conversion;
        var operand = conversion.Operand;
        while (operand is IConversionOperation { IsImplicit: true, Conversion.MethodSymbol: null } inner)
        {
            operand = inner.Operand;
        }

        return operand.Syntax is ExpressionSyntax source && whole.Type is { } to
            ? new(conversion.SemanticModel!, source, operand.Type, to) { Method = method, IsCast = !whole.IsImplicit }
            : null;
    }

    private static ConversionSite? AtCall(IMethodSymbol method, IArgumentOperation argument) =>
        method.ContainingType.VariantCases() is not null && method.IsGenerated() && argument.Syntax is ArgumentSyntax written
            ? new(argument.SemanticModel!, written.Expression, argument.Value.Type, method.ContainingType)
            {
                Method = method,
                IsCall = true,
            }
            : null;

    private static ConversionSite? AtLoop(CommonForEachStatementSyntax loop, SemanticModel model)
    {
        var variable = (loop as ForEachStatementSyntax)?.Type ?? ((ForEachVariableStatementSyntax)loop).Variable;
        var info = model.GetForEachStatementInfo(loop);
        return info.ElementType is { } from && model.GetTypeInfo(variable).Type is { } to
            ? new(model, loop.Expression, from, to)
            {
                Path = [ConversionSite.Items],
                Method = info.ElementConversion.MethodSymbol,
                IsCast = true,
            }
            : null;
    }

    private static ConversionSite? AtSpread(SpreadElementSyntax spread, SemanticModel model) =>
        model.GetTypeInfo(spread.Expression).Type.ItemType() is { } from
        && model.GetTypeInfo(spread.Parent!).ConvertedType.ItemType() is { } to
            ? new(model, spread.Expression, from, to) { Path = [ConversionSite.Items] }
            : null;

    /// <summary>The site itself if a method converts there; for a tuple, the elements that one converts.</summary>
    private static IEnumerable<ConversionSite> WithMethods(ConversionSite site)
    {
        if (site.Method is not null)
        {
            return [site];
        }

        if (site.From is null || site.From.IsSameAs(site.To))
        {
            return [];
        }

        if (site.From.WithoutNullable() is INamedTypeSymbol { IsTupleType: true, TupleElements: var sources }
            && site.To.WithoutNullable() is INamedTypeSymbol { IsTupleType: true, TupleElements: var targets })
        {
            return Enumerable.Range(0, Math.Min(sources.Length, targets.Length))
                .Select(index => site with { From = sources[index].Type, To = targets[index].Type, Path = [.. site.Path, index] })
                .SelectMany(WithMethods);
        }

        return site.Compilation.ClassifyConversion(site.From, site.To).MethodSymbol is { } method ? [site with { Method = method }] : [];
    }
}
