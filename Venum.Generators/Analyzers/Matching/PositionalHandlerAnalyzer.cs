using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Matching;

/// <summary>Suggests names for handlers that nothing but their position ties to a case.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class PositionalHandlerAnalyzer() : VenumAnalyzer(Rules.PositionalHandlers)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.Name.TrimEnd('_') is not ("Match" or "MatchAsync" or "Switch" or "SwitchAsync")
            || !call.TargetMethod.IsMatchOrSwitch()
            || call.Syntax is not InvocationExpressionSyntax syntax)
        {
            return;
        }

        // A generic variant's handlers are named after their positions.
        var isGenericVariant = call.TargetMethod.ContainingType is { } owner
            && owner.VariantCases() is not null
            && owner.VariantAttribute() is null;
        var unnamed = call.Arguments
            .Where(argument => IsHandler(argument) && argument.Syntax is ArgumentSyntax { NameColon: null })
            .ToList();
        if (isGenericVariant || unnamed.Count(argument => argument.Parameter!.Name != "invalid" && IgnoresCase(argument.Value)) < 2)
        {
            return;
        }

        var names = syntax.ArgumentList.Arguments
            .Select(written => unnamed.Find(argument => argument.Syntax == written)?.Parameter!.Name ?? "");
        var properties = ImmutableDictionary<string, string?>.Empty
            .Add(FixContract.ArgumentNames, string.Join(FixContract.Separator.ToString(), names.Select(CSharp.Identifier)));
        var method = syntax.Expression.GetLastToken();
        context.ReportDiagnostic(
            Diagnostic.Create(Rules.PositionalHandlers, method.GetLocation(), properties, method.ValueText, unnamed[0].Parameter!.Name));
    }

    private static bool IsHandler(IArgumentOperation argument) => argument.Parameter?.OriginalDefinition.Type.TypeKind == TypeKind.Delegate;

    // A parameter whose type is written out would not compile for another case.
    private static bool IgnoresCase(IOperation handler) =>
        handler is IDelegateCreationOperation { Target: IAnonymousFunctionOperation { Symbol.Parameters: [.., var value] } lambda }
        && value.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is not ParameterSyntax { Type: not null }
        && !lambda.Descendants().OfType<IParameterReferenceOperation>().Any(use => use.Parameter.IsSameAs(value));
}
