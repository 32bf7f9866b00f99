using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Emit;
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

        var hasVariants = library.Collect().Select(static (marks, _) => !marks.IsEmpty);
        foreach (var attribute in arities.Select(arity => $"{Attribute}`{arity}").Append(Attribute))
        {
            var specs = context.Parse(attribute, NamedVariantParser.Parse);
            context.RegisterSourceOutput(
                specs, static (output, spec) => output.AddSource(spec.Type.HintName, new NamedVariantEmitter(spec).Emit()));
            hasVariants = hasVariants.Combine(specs.Collect()).Select(static (both, _) => both.Left || !both.Right.IsEmpty);
        }

        // Frameworks before .NET 11 lack the attribute, and the compiler accepts any copy of it. Another assembly's internal copy may
        // be one of several.
        var lacksAttribute = context.CompilationProvider.Select(static (compilation, _) =>
            !compilation.GetTypesByMetadataName(KnownNames.NativeUnionAttribute)
            .Any(type => type.DeclaredAccessibility == Accessibility.Public || type.ContainingAssembly.IsSameAs(compilation.Assembly)));
        var needsAttribute = hasVariants.Combine(lacksAttribute)
            .SelectMany(static (both, _) => both is (true, true) ? [true] : Enumerable.Empty<bool>());
        context.RegisterSourceOutput(needsAttribute, static (output, _) =>
            output.AddSource("UnionAttribute.g.cs", new CodeWriter("System.Runtime.CompilerServices")
                .Gap()
                .Line("internal sealed partial class UnionAttribute : global::System.Attribute;")
                .ToString()));
    }
}
