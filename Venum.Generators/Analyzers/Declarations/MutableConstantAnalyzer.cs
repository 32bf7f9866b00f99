using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Declarations;

/// <summary>Points out hand-written members through which anyone can change a constant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MutableConstantAnalyzer() : VenumAnalyzer(Rules.MutableConstant)
{
    protected override void Register(AnalysisContext context) => context.OnType(Check);

    private static void Check(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        if (!type.Lineage().Last().IsVenum())
        {
            return;
        }

        foreach (var member in type.GetMembers().Where(member => IsSettable(member) && !member.IsGenerated()))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.MutableConstant, member.Locations[0], member.Name));
        }
    }

    // To reflection an init accessor is a setter like any other.
    private static bool IsSettable(ISymbol member) => member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
        and (IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public } or IFieldSymbol { IsReadOnly: false });
}
