using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Declarations;

/// <summary>
/// The compiler ignores <c>[property: …]</c> on a parameter whose property is declared, and with it the using directives that it needs.
/// Venum declares the properties of a venum's parameters and repeats those attributes, so neither is unused.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ForwardedAttributeSuppressor : DiagnosticSuppressor
{
    private const string IgnoredTarget = "CS0657";

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = new[] { IgnoredTarget, "CS8019", "IDE0005" }
        .Select(id => new SuppressionDescriptor("VENUM_" + id, id, "Venum puts the attribute on the property that it generates."))
        .ToImmutableArray();

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree && IsMistaken(diagnostic, context.GetSemanticModel(tree)))
            {
                var rule = SupportedSuppressions.First(candidate => candidate.SuppressedDiagnosticId == diagnostic.Id);
                context.ReportSuppression(Suppression.Create(rule, diagnostic));
            }
        }
    }

    private static bool IsMistaken(Diagnostic diagnostic, SemanticModel model)
    {
        var span = diagnostic.Location.SourceSpan;
        var declarations = model.SyntaxTree.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);
        var forwarded = declarations.OfType<RecordDeclarationSyntax>().SelectMany(record => Forwarded(record, model));
        if (diagnostic.Id == IgnoredTarget)
        {
            return forwarded.Any(list => list.Span.Contains(span));
        }

        var names = forwarded.SelectMany(list => list.DescendantNodes().OfType<SimpleNameSyntax>()).ToList();
        var directives = declarations.OfType<UsingDirectiveSyntax>().Where(directive => directive.Span.IntersectsWith(span));
        return directives.Any(directive => names.Any(name => Provides(directive, name, model)));
    }

    private static IEnumerable<AttributeListSyntax> Forwarded(RecordDeclarationSyntax record, SemanticModel model) =>
        from parameter in record.ParameterList?.Parameters ?? []
        from list in parameter.AttributeLists
        where list.Target?.Identifier.ValueText is "property" or "field"
        let owner = model.GetDeclaredSymbol(record)
        where owner.IsVenum() && owner!.GetMembers(parameter.Identifier.ValueText).Any(SymbolExtensions.IsGenerated)
        select list;

    private static bool Provides(UsingDirectiveSyntax directive, SimpleNameSyntax name, SemanticModel model)
    {
        var text = name.Identifier.ValueText;
        if (directive.Alias?.Name.Identifier.ValueText is { } alias)
        {
            return alias == text || alias == text + "Attribute";
        }

        return model.GetSymbolInfo(directive.NamespaceOrType).Symbol is INamespaceOrTypeSymbol imported
            && (imported.GetMembers(text).Any() || imported.GetMembers(text + "Attribute").Any());
    }
}
