using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Venum.Generators.Analyzers;

/// <summary>The set-up that all of Venum's analyzers share.</summary>
#pragma warning disable RS1001 // Only the concrete analyzers carry the attribute.
internal abstract class VenumAnalyzer(params DiagnosticDescriptor[] rules) : DiagnosticAnalyzer
#pragma warning restore RS1001
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(rules);

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // Razor files reach the compiler as generated code. UserCodeActions tells them from the rest.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        Register(context);
    }

    protected abstract void Register(AnalysisContext context);
}
