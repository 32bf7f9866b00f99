using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Declarations;

/// <summary>Reports constants whose arguments plainly need each other. Circles through other code are caught at run time.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CircleAnalyzer() : VenumAnalyzer(Rules.CircularConstants)
{
    protected override void Register(AnalysisContext context) => context.OnSyntax(Check, SyntaxKind.RecordDeclaration);

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        if (context.ContainingSymbol is not INamedTypeSymbol venum || !venum.IsVenum())
        {
            return;
        }

        var needs = ((RecordDeclarationSyntax)context.Node).Members.OfType<RecordDeclarationSyntax>()
            .SelectMany(constant => Uses(constant, venum, context).Select(use => (From: constant.Identifier.ValueText, use.To, use.Syntax)))
            .ToLookup(use => use.From);

        // Strip the constants that can be built, round by round. Whatever is left needs a circle.
        var stuck = new HashSet<string>(needs.Select(uses => uses.Key));
        while (stuck.RemoveWhere(name => !needs[name].Any(use => stuck.Contains(use.To))) > 0)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
        }

        if (needs.FirstOrDefault(uses => stuck.Contains(uses.Key))?.Key is not { } current)
        {
            return;
        }

        var path = new List<string>();
        SyntaxNode? closing = null;
        while (!path.Contains(current))
        {
            path.Add(current);
            (_, current, closing) = needs[current].First(use => stuck.Contains(use.To));
        }

        var circle = string.Join(" -> ", path.SkipWhile(name => name != current).Append(current));
        context.ReportDiagnostic(Diagnostic.Create(Rules.CircularConstants, closing!.GetLocation(), circle));
    }

    private static IEnumerable<(string To, SyntaxNode Syntax)> Uses(
        RecordDeclarationSyntax constant, INamedTypeSymbol venum, SyntaxNodeAnalysisContext context) =>
        from access in constant.BaseList?.DescendantNodes(IsAlwaysEvaluated).OfType<MemberAccessExpressionSyntax>() ?? []
        where access.Name.Identifier.ValueText == "Instance"
        let property = context.SemanticModel.GetSymbolInfo(access, context.CancellationToken).Symbol as IPropertySymbol
        where venum.IsSameAs(property?.ContainingType.BaseType)
        select (property!.ContainingType.Name, (SyntaxNode)access);

    private static bool IsAlwaysEvaluated(SyntaxNode node) => node is not (
        AnonymousFunctionExpressionSyntax or ConditionalExpressionSyntax or SwitchExpressionSyntax
        or BinaryExpressionSyntax or InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "nameof" } });
}
