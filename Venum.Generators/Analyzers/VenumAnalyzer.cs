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

    /// <summary>A type that has a generated part counts as generated code in places, so rules about declarations need this.</summary>
    protected virtual GeneratedCodeAnalysisFlags GeneratedCode => GeneratedCodeAnalysisFlags.None;

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCode);
        Register(context);
    }

    protected abstract void Register(AnalysisContext context);
}
