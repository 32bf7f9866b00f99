using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Parsing;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Declarations;

/// <summary>Reports attributes that the generator never looks at, and a missing <c>partial</c>.</summary>
/// <remarks>
/// The generator reports the latter too, even where analyzers do not run; but <c>dotnet format</c> fixes only what an analyzer reports.
/// </remarks>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DeclarationAnalyzer() : VenumAnalyzer(Rules.NotPartial, Rules.MisplacedAttribute, Rules.ForeignCase)
{
    protected override void Register(AnalysisContext context)
    {
        context.OnType(CheckPartial);
        context.OnType(CheckBase);
        context.OnSyntax(CheckAttribute, SyntaxKind.Attribute);
    }

    private static void CheckPartial(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        if (GetsGeneratedCode(type) && type.Declarations().Any() && !type.HasModifier(SyntaxKind.PartialKeyword))
        {
            context.ReportDiagnostic(HelperRecords.NotPartial(type).ToDiagnostic());
        }
    }

    // The generator checks all other code, but does not see Razor's.
    private static void CheckBase(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        if (context.IsGeneratedCode && ForeignCaseParser.Check(type) is { } problem)
        {
            context.ReportDiagnostic(problem.ToDiagnostic());
        }
    }

    private static bool GetsGeneratedCode(INamedTypeSymbol type) =>
        type.IsClosed() || type.IsCase() || type.VariantAttribute() is not null || type.GetTypeMembers().Any(GetsGeneratedCode);

    private static void CheckAttribute(SyntaxNodeAnalysisContext context)
    {
        var attribute = (AttributeSyntax)context.Node;
        var kind = context.SemanticModel.GetTypeInfo(attribute, context.CancellationToken).Type;
        var isKey = kind.Is(KnownNames.KeyAttribute);
        var isOfUnions = kind.Is(KnownNames.TagAttribute) || kind.Is(KnownNames.CaseAttribute);
        if (!isKey && !isOfUnions && !kind.Is(KnownNames.NameAttribute) && !kind.Is(KnownNames.FallbackAttribute))
        {
            return;
        }

        var isInPlace = context.SemanticModel.GetDeclaredSymbol(attribute.Parent!.Parent!, context.CancellationToken) switch
        {
            IParameterSymbol { ContainingSymbol: IMethodSymbol method } =>
                isKey && method.IsPrimaryConstructor() && method.ContainingType.IsVenum(),
            IPropertySymbol { IsStatic: false, IsIndexer: false, GetMethod: not null } property =>
                isKey && property.ContainingType.IsVenum(),
            INamedTypeSymbol group when group.HasOwnTag() => !isKey && !kind.Is(KnownNames.FallbackAttribute),
            INamedTypeSymbol type => !isKey && type.IsCase() && !type.IsUnion() && (!isOfUnions || type.ContainingType.IsUnion()),
            _ => false,
        };
        if (!isInPlace)
        {
            var place = isKey ? "a positional parameter or a readable instance property of a [Venum]"
                : isOfUnions ? "a concrete case of a union; a venum has SerializeAs"
                : "a constant of a venum or a concrete case of a union";
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.MisplacedAttribute, attribute.GetLocation(), kind!.Name.Replace("Attribute", ""), place));
        }
    }
}
