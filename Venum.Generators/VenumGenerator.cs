using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Emit;
using Venum.Generators.Parsing;
using Venum.Generators.Symbols;

namespace Venum.Generators;

/// <summary>Generates venums and discriminated unions.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class VenumGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (var attribute in new[] { KnownNames.VenumAttribute, KnownNames.UnionAttribute })
        {
            context.Generate(attribute, ClosedTypeParser.Parse, spec => spec.Type.HintName, ClosedTypeEmitter.Emit);
        }

        var foreignCases = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => node is RecordDeclarationSyntax { BaseList: not null }, ForeignCaseParser.Parse)
            .Where(static problem => problem is not null);
        context.RegisterSourceOutput(foreignCases, static (output, problem) => output.ReportDiagnostic(problem!.ToDiagnostic()));
    }
}
