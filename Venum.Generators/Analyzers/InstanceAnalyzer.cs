using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers;

/// <summary>Explains a constant's type that is used as a value. The compiler's errors never mention Instance.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class InstanceAnalyzer() : VenumAnalyzer(Rules.TypeAsValue)
{
    protected override void Register(AnalysisContext context) => context.OnSyntax(Check, SyntaxKind.IdentifierName);

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        var name = (IdentifierNameSyntax)context.Node;
        ExpressionSyntax use = name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;
        if (MayBeType(use))
        {
            return;
        }

        var model = context.SemanticModel;
        var info = model.GetSymbolInfo(use, context.CancellationToken);
        if ((info.Symbol ?? info.CandidateSymbols.FirstOrDefault()) is not INamedTypeSymbol type
            || !type.IsCase()
            || type.InstanceProperty() is not { } instance)
        {
            return;
        }

        // There the factory was meant.
        if (model.GetTypeInfo(use, context.CancellationToken).ConvertedType is { TypeKind: TypeKind.Delegate })
        {
            return;
        }

        if (use.Parent is not MemberAccessExpressionSyntax member || NeedsValue(member, instance.Type, model))
        {
            var properties = ImmutableDictionary<string, string?>.Empty.Add(FixContract.InstanceName, instance.Name);
            context.ReportDiagnostic(Diagnostic.Create(Rules.TypeAsValue, use.GetLocation(), properties, use, instance.Name));
        }
    }

    private static bool MayBeType(ExpressionSyntax use)
    {
        var place = use.Ancestors().First(node => node is not ParenthesizedExpressionSyntax);
        return SyntaxFacts.IsInNamespaceOrTypeContext(use)
            || place is PatternSyntax or CaseSwitchLabelSyntax or QualifiedNameSyntax
            || place is NameColonSyntax or NameEqualsSyntax or MemberBindingExpressionSyntax
                or InvocationExpressionSyntax or AttributeArgumentSyntax or CrefSyntax or XmlAttributeSyntax or IncompleteMemberSyntax
            || use.Ancestors().Any(node =>
                node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } });
    }

    private static bool NeedsValue(MemberAccessExpressionSyntax member, ITypeSymbol venum, SemanticModel model)
    {
        bool IsOfInstance(ISymbol found) => found is { IsStatic: false } and not ITypeSymbol;
        var name = member.Name.Identifier.ValueText;
        return model.GetSymbolInfo(member).Symbol is not ({ IsStatic: true } or ITypeSymbol)
            && model.LookupSymbols(member.SpanStart, venum, name, includeReducedExtensionMethods: true) is [_, ..] members
            && members.All(IsOfInstance);
    }
}
