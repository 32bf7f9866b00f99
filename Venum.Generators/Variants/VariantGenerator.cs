using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Symbols;

namespace Venum.Generators.Variants;

/// <summary>Generates users' named variants, and the nine generic ones inside Venum.Unions.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class VariantGenerator : IIncrementalGenerator
{
    private const string Attribute = "Venum.Unions.VariantAttribute";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var arities = Enumerable.Range(1, VariantTypes.MostGenericCases).ToList();
        var library = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Venum.Unions.GenerateVariantsAttribute", static (node, _) => node is CompilationUnitSyntax, static (_, _) => true);
        context.RegisterSourceOutput(library, (output, _) => arities.ForEach(arity =>
        {
            output.AddSource($"Variant{arity}.g.cs", new GenericVariantEmitter(arity).Emit());
            output.AddSource($"VariantAttribute{arity}.g.cs", GenericVariantEmitter.EmitAttribute(arity));
        }));

        var hasNativeUnions = library.Collect().Select(static (marks, _) => !marks.IsEmpty);
        foreach (var attribute in arities.Select(arity => $"{Attribute}`{arity}").Append(Attribute))
        {
            var (specs, userMembers) = context.Parse(attribute, NamedVariantParser.Parse);
            context.Emit(specs.Select(static (spec, _) => (spec.Type.HintName, new NamedVariantEmitter(spec).Emit())), userMembers);
            hasNativeUnions = hasNativeUnions
                .Combine(specs.Where(static spec => spec.IsNativeUnion).Collect())
                .Select(static (both, _) => both.Left || !both.Right.IsEmpty);
        }

        var needsPolyfill = hasNativeUnions
            .Combine(context.CompilationProvider.Combine(context.AnalyzerConfigOptionsProvider))
            .Select(static (all, _) => all is (true, var (compilation, options))
                && !UnionPolyfill.IsDeclared(compilation)
                && !UnionPolyfill.IsWrittenByAnotherGenerator(options.GlobalOptions));
        context.RegisterSourceOutput(
            needsPolyfill.SelectMany(static (isNeeded, _) => isNeeded ? [true] : Enumerable.Empty<bool>()),
            static (output, _) => output.AddSource("UnionAttribute.g.cs", UnionPolyfill.Source));
    }
}
