using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Libraries;

/// <summary>Reports a call that hands a <see cref="LossyLibrary"/> a type that it would get wrong.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class LossyLibraryAnalyzer() : VenumAnalyzer(Rules.LibraryLosesValue)
{
    protected override void Register(AnalysisContext context) =>
        context.OnOperation(Check, OperationKind.Invocation, OperationKind.ObjectCreation);

    private static void Check(OperationAnalysisContext context)
    {
        foreach (var library in LossyLibrary.All)
        {
            foreach (var root in library.RootsOf(context.Operation))
            {
                var lost = FilledTypes.From(root, LossyLibrary.IsTakenCareOf).FirstOrDefault(library.Loses);
                if (lost is not null && !IsSetUp(library, context.Compilation))
                {
                    Report(context, library, lost.Type);
                    return;
                }
            }
        }
    }

    private static void Report(OperationAnalysisContext context, LossyLibrary library, ITypeSymbol lost)
    {
        // The program that uses this project may have the set-up.
        var isCertain = library.SetUp.Length == 0 || context.Compilation.Options.OutputKind != OutputKind.DynamicallyLinkedLibrary;
        var severity = isCertain ? DiagnosticSeverity.Warning : DiagnosticSeverity.Info;
        var place = context.Operation.Syntax.GetLocation();
        context.ReportDiagnostic(
            Diagnostic.Create(Rules.LibraryLosesValue, place, severity, null, null, library.Name, lost.Short(), library.Remedy));
    }

    private static bool IsSetUp(LossyLibrary library, Compilation compilation)
    {
        var others = compilation.SourceModule.ReferencedAssemblySymbols.Where(other => other.Name != "Venum.Dapper");
        bool IsSetUpCall(SyntaxNode node) => node is SimpleNameSyntax name && library.SetUp.Contains(name.Identifier.ValueText);
        return others.SelectMany(other => other.Modules).Any(module => MaySetUp(library, module))
            || compilation.SyntaxTrees.Any(tree => tree.GetRoot().DescendantNodes().Any(IsSetUpCall));
    }

    private static bool MaySetUp(LossyLibrary library, IModuleSymbol module)
    {
        bool Uses(string name) => module.ReferencedAssemblies.Any(used => used.Name == name);
        return Uses("Venum." + library.Name) || (Uses(library.Name) && Uses("Venum.Unions"));
    }
}
