using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Model;

namespace Venum.Generators;

/// <summary>The one shape of all generation: parse a marked type to a spec, then emit the spec.</summary>
internal static class Pipeline
{
    /// <summary>Reports the problems of the marked types, and gives their specs.</summary>
    public static IncrementalValuesProvider<TSpec> Parse<TSpec>(
        this IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, Parsed<TSpec>> parse)
        where TSpec : class
    {
        var parsed = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute, static (node, _) => node is TypeDeclarationSyntax, parse);

        // Problems hold positions, which every edit above them moves, so they take a branch of their own.
        context.RegisterSourceOutput(
            parsed.SelectMany(static (result, _) => result.Problems),
            static (output, problem) => output.ReportDiagnostic(problem.ToDiagnostic()));

        return parsed.Select(static (result, _) => result.Spec).Where(static spec => spec is not null)!;
    }
}
