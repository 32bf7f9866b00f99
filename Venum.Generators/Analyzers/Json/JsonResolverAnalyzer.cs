using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Json;

/// <summary>
/// Reports a JSON context that serves other options than its own. The serializer then ignores the context's converters.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class JsonResolverAnalyzer() : VenumAnalyzer(Rules.JsonOptionsIncomplete)
{
    private const string Converter = "VenumJsonConverter";

    protected override void Register(AnalysisContext context) =>
        context.OnOperation(Check, OperationKind.Conversion, OperationKind.ObjectCreation);

    private static void Check(OperationAnalysisContext context)
    {
        var use = context.Operation;
        if (ContextIn(use) is not { } resolver || new JsonContextNeeds(resolver) is { NeedsConverter: false, ToMark.Count: 0 })
        {
            return;
        }

        var site = JsonOptionsSite.Of(use.Syntax);
        var scope = use.Syntax.Ancestors()
            .First(node =>
                node is BlockSyntax or MemberDeclarationSyntax and not GlobalStatementSyntax or CompilationUnitSyntax);
        if (CreatesConverter(site is BaseObjectCreationExpressionSyntax && site.Parent is ArgumentSyntax ? site : scope, site))
        {
            return;
        }

        // AddVenum() completes the app's options, which may also have reached any variable.
        var model = use.SemanticModel!;
        var mayBeCompleted = site is not (null or BaseObjectCreationExpressionSyntax)
            && CallsAddVenum(context.Compilation, model);
        if (mayBeCompleted && IsOfAspNetCore(model.GetSymbolInfo(site!).Symbol))
        {
            return;
        }

        // An error must be certain, and code that this analyzer cannot follow may add the converter.
        var isCertain = site is not null && !mayBeCompleted
            && !MayBeAddedElsewhere(context.Compilation, site) && !MayCopyOptions(scope, model);
        var severity = isCertain ? DiagnosticSeverity.Error : DiagnosticSeverity.Info;
        context.ReportDiagnostic(
            Diagnostic.Create(Rules.JsonOptionsIncomplete, use.Syntax.GetLocation(), severity, null, null, resolver.Name));
    }

    private static bool IsOfAspNetCore(ISymbol? options) => options is IPropertySymbol { ContainingType: var owner }
        && (owner.Is("Microsoft.AspNetCore.Http.Json.JsonOptions") || owner.Is("Microsoft.AspNetCore.Mvc.JsonOptions"));

    private static bool CallsAddVenum(Compilation compilation, SemanticModel model) => compilation.SyntaxTrees
        .SelectMany(tree => tree.GetRoot().DescendantNodes())
        .Where(node => node is IdentifierNameSyntax { Identifier.ValueText: "AddVenum" })
        .Select(name => model.For(name).GetSymbolInfo(name).Symbol as IMethodSymbol)
        .Any(method =>
            method?.ContainingType.Name == "VenumAspNetCoreExtensions" && method.ReturnType.Name == "IServiceCollection");

    private static INamedTypeSymbol? ContextIn(IOperation use)
    {
        var type = use switch
        {
            IConversionOperation { Operand: not IObjectCreationOperation { Arguments.Length: 1 } } conversion
                when conversion.Type.Is(KnownNames.Json + "Metadata.IJsonTypeInfoResolver") => conversion.Operand.Type,
            IObjectCreationOperation { Arguments.Length: 1 } creation => creation.Type,
            _ => null,
        };
        return type?.BaseType.Is(KnownNames.JsonContext) == true ? (INamedTypeSymbol)type : null;
    }

    // A typeof stands in an attribute, which does nothing for these options.
    private static bool CreatesConverter(SyntaxNode code, SyntaxNode? site) => code
        .DescendantNodes(node => node is not AttributeListSyntax && !IsListOfOtherOptions(node, site))
        .Any(node => node is IdentifierNameSyntax { Identifier.ValueText: Converter });

    // Options that are created without arguments copy no others.
    private static bool IsListOfOtherOptions(SyntaxNode node, SyntaxNode? site) =>
        site is BaseObjectCreationExpressionSyntax { ArgumentList: null or { Arguments.Count: 0 } }
        && node is AssignmentExpressionSyntax { Left: IdentifierNameSyntax { Identifier.ValueText: "Converters" } }
        && node.Parent?.Parent is { } owner
        && owner != site
        && !node.SyntaxTree.GetRoot().DescendantNodes()
            .Any(other => other is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Converters" });

    private static bool MayBeAddedElsewhere(Compilation compilation, SyntaxNode site)
    {
        var libraries = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(library => !library.Name.StartsWith("Venum.", StringComparison.Ordinal));
        var files = compilation.SyntaxTrees
            .Where(tree => !tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal))
            .Select(tree => tree.GetRoot());
        return libraries.Any(
            library => library.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == "Venum.Core")))
            || files.Any(file => CreatesConverter(file, site) || DeclaresConverter(file));
    }

    private static bool DeclaresConverter(SyntaxNode file) =>
        file.DescendantNodes().OfType<BaseTypeSyntax>().Any(parent => parent.ToString().Contains("JsonConverter"));

    /// <summary>Whether the code reads a context's own options, which have its converters.</summary>
    private static bool MayCopyOptions(SyntaxNode scope, SemanticModel model) => scope.DescendantNodes()
        .OfType<MemberAccessExpressionSyntax>()
        .Any(access => access.Name.Identifier.ValueText == "Options"
            && model.GetSymbolInfo(access).Symbol?.ContainingType.Is(KnownNames.JsonContext) == true);
}
