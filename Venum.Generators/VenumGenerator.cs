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
        var jsonContexts = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                KnownNames.Json + "JsonSerializableAttribute", static (node, _) => node is ClassDeclarationSyntax, JsonContextParser.Parse)
            .Collect();
        foreach (var attribute in new[] { KnownNames.VenumAttribute, KnownNames.UnionAttribute })
        {
            var (specs, userMembers) = context.Parse(attribute, ClosedTypeParser.Parse);
            var files = specs
                .Combine(jsonContexts)
                .Select(static (both, _) => JsonContextParser.WithSettersFor(both.Left, both.Right))
                .Select(static (spec, _) => (spec.Type.HintName, ClosedTypeEmitter.Emit(spec)));
            context.Emit(files, userMembers);
        }

        var foreignCases = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => node is RecordDeclarationSyntax { BaseList: not null }, ForeignCaseParser.Parse)
            .Where(static problem => problem is not null);
        context.Report(foreignCases!);
    }
}
