using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Conversions;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Results;

/// <summary>
/// Explains the compiler's error for <c>Result.Error(new IOException())</c> as a result of <c>Exception</c>.
/// C# infers a type argument from the argument alone, and structs are not covariant.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TypeArgumentAnalyzer() : VenumAnalyzer(Rules.TypeArgumentNeeded)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var invocation = (IInvocationOperation)context.Operation;
        if (invocation.TargetMethod is not { Name: "Ok" or "Error" or "Some", TypeArguments: [var inferred] } method
            || !(method.ContainingType.Is("Venum.Unions.Result") || method.ContainingType.Is("Venum.Unions.Optional"))
            || invocation.Syntax is not InvocationExpressionSyntax { ArgumentList.Arguments: [var payload] } call
            || call.Expression.GetLastToken().Text != method.Name)
        {
            return;
        }

        var model = invocation.SemanticModel!;
        var kind = method.Name == "Some" ? KnownNames.Optional : KnownNames.Result;
        var targets = RefusedTargets(invocation, model).Select(type => type.WithoutNullable()).Where(type => type.Is(kind)).ToList();
        if (targets.FirstOrDefault() is not INamedTypeSymbol target
            || targets.Exists(type => context.Compilation.HasImplicitConversion(invocation.Type, type)))
        {
            return;
        }

        var wanted = target.TypeArguments[method.Name == "Error" ? 1 : 0];
        if (model.ClassifyConversion(payload.Expression, wanted).IsImplicit)
        {
            var fix = new Rewording(call.Expression, "", $"<{wanted.ToMinimalDisplayString(model, call.SpanStart)}>");
            context.ReportDiagnostic(
                fix.ToDiagnostic(Rules.TypeArgumentNeeded, call, inferred.Short(), target.Short(), wanted.Short(), fix.ToString()));
        }
    }

    /// <summary>The types that the compiler tried in vain to convert the value to. There are none in code that compiles.</summary>
    private static IEnumerable<ITypeSymbol> RefusedTargets(IOperation value, SemanticModel model) => value.Parent switch
    {
        IConversionOperation { Conversion.Exists: false, Type: { } target } when !target.IsUnresolved() => [target],
        IConversionOperation { IsImplicit: true, Conversion.MethodSymbol: null, Type: null or IErrorTypeSymbol }
            or IConditionalOperation or ISwitchExpressionArmOperation or ISwitchExpressionOperation => RefusedTargets(value.Parent, model),
        IInvalidOperation when value.Syntax.Parent is ArgumentSyntax { Parent: BaseArgumentListSyntax list } argument =>
            model.GetSymbolInfo(list.Parent!).CandidateSymbols
                .OfType<IMethodSymbol>()
                .Select(method => ParameterFor(argument, list.Arguments.IndexOf(argument), method))
                .OfType<ITypeSymbol>(),
        { } collection when value.Syntax.Parent is ExpressionElementSyntax =>
            RefusedTargets(collection, model).Select(type => type.ItemType()).OfType<ITypeSymbol>(),
        _ => [],
    };

    private static ITypeSymbol? ParameterFor(ArgumentSyntax argument, int position, IMethodSymbol method) =>
        argument.NameColon is { Name.Identifier.ValueText: var name }
            ? method.Parameters.FirstOrDefault(parameter => parameter.Name == name)?.Type
            : method.Parameters.ElementAtOrDefault(position)?.Type;
}
