using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Uses;

/// <summary>Reports a function that fills a map and would fail on the null key. The delegate's type cannot say that there is one.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class NullKeyAnalyzer() : VenumAnalyzer(Rules.NullKeyIsOverlooked)
{
    private enum Use
    {
        Harmless,
        NeedsValue,
        MayTestForNull,
    }

    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.ObjectCreation);

    private static void Check(OperationAnalysisContext context)
    {
        if (context.Operation is IObjectCreationOperation { Type: INamedTypeSymbol map, Arguments: [var argument] }
            && map.TypeArguments is [var key, _]
            && map.Is(KnownNames.Map)
            && key.Attribute(KnownNames.VenumAttribute).Option("AllowNull", false)
            && argument.Value is IDelegateCreationOperation function
            && OverlooksNull(function.Target))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NullKeyIsOverlooked, function.Syntax.GetLocation(), key.Short()));
        }
    }

    private static bool OverlooksNull(IOperation function) => function switch
    {
        IAnonymousFunctionOperation { Symbol.Parameters: [var key] } lambda => OverlooksNull(lambda.Body, key),
        IMethodReferenceOperation { Method.Parameters: [.., var key] } reference => BodyOf(reference) is { } body
            ? OverlooksNull(body, key.OriginalDefinition)
            : RefusesNull(key),
        _ => false,
    };

    private static IOperation? BodyOf(IMethodReferenceOperation reference)
    {
        var declaration = reference.Method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        return declaration is null ? null : reference.SemanticModel!.For(declaration).GetOperation(declaration);
    }

    // Where the function has any test, the user has thought of null.
    private static bool OverlooksNull(IOperation body, IParameterSymbol key)
    {
        var uses = body.Descendants()
            .OfType<IParameterReferenceOperation>()
            .Where(use => use.Parameter.IsSameAs(key))
            .Select(Classify)
            .ToList();
        return uses.Contains(Use.NeedsValue) && !uses.Contains(Use.MayTestForNull);
    }

    private static Use Classify(IOperation value) => value.Parent switch
    {
        IConversionOperation { OperatorMethod: null } conversion => Classify(conversion),
        IConversionOperation { OperatorMethod.Parameters: [var operand] } => RefusesNull(operand) ? Use.NeedsValue : Use.MayTestForNull,
        IMemberReferenceOperation or IInvocationOperation => Use.NeedsValue,
        IArgumentOperation { Parameter: { } parameter } => RefusesNull(parameter) ? Use.NeedsValue : Use.MayTestForNull,
        ISwitchExpressionOperation choice when choice.Value == value =>
            choice.Arms.Any(arm => MayMatchNull(arm.Pattern)) ? Use.MayTestForNull : Use.NeedsValue,
        IInterpolationOperation or IReturnOperation => Use.Harmless,
        _ => Use.MayTestForNull,
    };

    private static bool MayMatchNull(IPatternOperation pattern) => pattern switch
    {
        IBinaryPatternOperation binary => MayMatchNull(binary.LeftPattern) || MayMatchNull(binary.RightPattern),
        ITypePatternOperation or IRecursivePatternOperation or IDeclarationPatternOperation { MatchesNull: false } => false,
        _ => true,
    };

    private static bool RefusesNull(IParameterSymbol parameter) =>
        parameter.NullableAnnotation == NullableAnnotation.NotAnnotated
        && parameter.OriginalDefinition.Type is not ITypeParameterSymbol { HasNotNullConstraint: false, ConstraintTypes.IsEmpty: true }
        && !parameter.HasAttribute(KnownNames.CodeAnalysis + "AllowNullAttribute");
}
