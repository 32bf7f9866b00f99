using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Parsing;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Declarations;

/// <summary>
/// Holds the values that Retention.Class exposes to the finished program, in which generated code may hide a name that the generator saw.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RetainedValueAnalyzer() : VenumAnalyzer(Rules.Unresolved)
{
    protected override void Register(AnalysisContext context) => context.OnSyntax(Check, SyntaxKind.RecordDeclaration);

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        if (context.ContainingSymbol is not INamedTypeSymbol constant
            || constant.GetTypeMembers().FirstOrDefault(IsRetained) is not { } retained
            || !constant.ContainingType.IsVenum()
            || constant.Declarations().First(part => !part.SyntaxTree.IsGenerated()) != context.Node)
        {
            return;
        }

        var fields = retained.GetMembers().OfType<IFieldSymbol>().ToList();
        foreach (var argument in BaseCall.Of(constant, context.SemanticModel, context.CancellationToken).Arguments)
        {
            var named = fields.FindAll(field => field.Name.TrimEnd('_') == Emit.CSharp.PascalCase(argument.Parameter.Name).TrimEnd('_'));
            var differs = named.Count > 0 && !named.Exists(field => Equals(field.ConstantValue, argument.Value.Value));
            if (differs && argument is { Value.HasValue: true, Expression: { } written })
            {
                const string Remedy = "Generated code hides the name that Venum found, so qualify it or write out its value";
                context.ReportDiagnostic(Diagnostic.Create(Rules.Unresolved, argument.Location, written.ToString(), Remedy));
            }
        }
    }

    private static bool IsRetained(INamedTypeSymbol type) => type.Name.TrimEnd('_') == "Constants" && type.IsGenerated();
}
