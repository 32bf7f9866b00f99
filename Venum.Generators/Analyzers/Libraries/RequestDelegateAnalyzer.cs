using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Libraries;

/// <summary>
/// Reports the handlers of minimal APIs that the request delegate generator, which Native AOT turns on, gets wrong.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RequestDelegateAnalyzer() : VenumAnalyzer(WebRules.VenumNotSeenAsParsable, WebRules.ReturnTypeNotSeen)
{
    private const string Http = "Microsoft.AspNetCore.Http.";

    protected override void Register(AnalysisContext context) => context.RegisterCompilationStartAction(start =>
    {
        if (RequestDelegates.In(start.Compilation) is { } generated)
        {
            start.RegisterOperationAction(found => Check(found, generated), OperationKind.Invocation);
        }
    });

    private static void Check(OperationAnalysisContext context, RequestDelegates generated)
    {
        var call = (IInvocationOperation)context.Operation;
        if (context.IsGeneratedCode
            || !call.TargetMethod.ContainingType.Is("Microsoft.AspNetCore.Builder.EndpointRouteBuilderExtensions")
            || Argument(call, "handler") is not { } handler
            || MethodOf(handler) is not { } method)
        {
            return;
        }

        foreach (var input in method.Parameters.SelectMany(Inputs).Where(input => IsText(input, call)))
        {
            var declared = input.ValueType();
            if (((declared as IArrayTypeSymbol)?.ElementType ?? declared) is INamedTypeSymbol venum
                && venum.IsVenum()
                && generated.CannotParse(venum))
            {
                var place = input.Locations.FirstOrDefault(location => location.IsInSource) ?? handler.Syntax.GetLocation();
                context.ReportDiagnostic(Diagnostic.Create(WebRules.VenumNotSeenAsParsable, place, venum.Short(), input.Name));
            }
        }

        if (handler.Syntax is LambdaExpressionSyntax lambda && IsKnown(method.ReturnType) && generated.CannotInfer(lambda))
        {
            context.ReportDiagnostic(
                Diagnostic.Create(WebRules.ReturnTypeNotSeen, lambda.ArrowToken.GetLocation(), method.ReturnType.Short()));
        }
    }

    // Otherwise the handler has an error of its own.
    private static bool IsKnown(ITypeSymbol type) => type.Parts().All(part => part.TypeKind != TypeKind.Error);

    private static IOperation? Argument(IInvocationOperation call, string name) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;

    private static IMethodSymbol? MethodOf(IOperation handler) => handler switch
    {
        IConversionOperation conversion => MethodOf(conversion.Operand),
        IDelegateCreationOperation creation => MethodOf(creation.Target),
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        IMethodReferenceOperation reference => reference.Method,
        _ => null,
    };

    /// <summary>The parameter, or the members that it groups.</summary>
    private static IEnumerable<ISymbol> Inputs(IParameterSymbol parameter)
    {
        if (!parameter.HasAttribute(Http + "AsParametersAttribute") || parameter.Type is not INamedTypeSymbol group)
        {
            return [parameter];
        }

        var bound = group.InstanceConstructors
            .FirstOrDefault(found => found is { DeclaredAccessibility: Accessibility.Public, Parameters.Length: > 0 });
        var members = group.SelfAndBases().SelectMany(part => part.GetMembers());
        return bound is null ? members.Where(member => member is IPropertySymbol { SetMethod: not null }) : bound.Parameters;
    }

    // Where the method has a body and nothing names another source, the generator reads the venum from there, and that works.
    private static bool IsText(ISymbol input, IInvocationOperation call)
    {
        if (Has(input, "Body") || Has(input, "Service"))
        {
            return false;
        }

        var pattern = Argument(call, "pattern")?.ConstantValue.Value as string ?? "";
        return Has(input, "Route") || Has(input, "Query") || Has(input, "Header") || Has(input, "Form")
            || call.TargetMethod.Name is "MapGet" or "MapDelete"
            || Regex.IsMatch(pattern, $@"\{{\**{Regex.Escape(input.Name)}[}}:=?]", RegexOptions.IgnoreCase);
    }

    private static bool Has(ISymbol input, string source) => input.GetAttributes()
        .Any(attribute =>
            attribute.AttributeClass?.AllInterfaces.Any(role => role.Is($"{Http}Metadata.IFrom{source}Metadata")) == true);
}
