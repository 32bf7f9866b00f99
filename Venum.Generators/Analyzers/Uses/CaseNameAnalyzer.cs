using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Uses;

/// <summary>Explains a misused name of a constant or a case. The compiler's errors never mention Instance, factories or groups.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CaseNameAnalyzer() : VenumAnalyzer(Rules.TypeAsValue, Rules.CaseInGroup, Rules.TypeAsMethod)
{
    protected override void Register(AnalysisContext context) => context.OnSyntax(Check, SyntaxKind.IdentifierName);

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        var name = (IdentifierNameSyntax)context.Node;
        if (!context.Compilation.MayNameCase(name.Identifier.ValueText))
        {
            return;
        }

        var (use, qualifier) = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => (access, access.Expression),
            QualifiedNameSyntax qualified when qualified.Right == name => (qualified, qualified.Left),
            _ => ((ExpressionSyntax)name, (ExpressionSyntax?)null),
        };
        var info = context.SemanticModel.GetSymbolInfo(use, context.CancellationToken);
        var found = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
        if (found is INamedTypeSymbol type && type.IsCase())
        {
            CheckType(context, use, type);
        }
        else if (found is null || (found is IMethodSymbol && !MayBeMethod(use, context.SemanticModel)))
        {
            CheckGroups(context, use, qualifier, name.Identifier.ValueText);
        }
    }

    private static void CheckType(SyntaxNodeAnalysisContext context, ExpressionSyntax use, INamedTypeSymbol type)
    {
        var isCalled = use.Parent is InvocationExpressionSyntax;
        if (!isCalled && MayBeType(use))
        {
            return;
        }

        var model = context.SemanticModel;
        var isFunction = model.GetTypeInfo(use, context.CancellationToken).ConvertedType is { TypeKind: TypeKind.Delegate };
        if (type.InstanceProperty() is { } instance && !isCalled && !isFunction)
        {
            if (use.Parent is not MemberAccessExpressionSyntax member || NeedsValue(member, instance.Type, model))
            {
                var properties = ImmutableDictionary<string, string?>.Empty.Add(FixContract.InstanceName, instance.Name);
                context.ReportDiagnostic(Diagnostic.Create(Rules.TypeAsValue, use.GetLocation(), properties, use, instance.Name));
            }
        }
        else if (!type.IsUnion() && use.Parent is not MemberAccessExpressionSyntax && IsRefused(use, context))
        {
            var creation = Creation(type, use.ToString());
            var remedy = isCalled
                ? $"It has no factory here, so write '{creation}'"
                : $"For a value write '{creation}', and for a function a lambda that returns it";
            context.ReportDiagnostic(Diagnostic.Create(Rules.TypeAsMethod, use.GetLocation(), use, remedy));
        }
    }

    private static void CheckGroups(SyntaxNodeAnalysisContext context, ExpressionSyntax use, ExpressionSyntax? qualifier, string name)
    {
        var model = context.SemanticModel;
        var scopes = qualifier is null
            ? model.GetEnclosingSymbol(use.SpanStart)?.ContainingType.SelfAndContainers() ?? []
            : model.GetSymbolInfo(qualifier).Symbol is INamedTypeSymbol named ? [named] : [];
        var member = scopes.Where(ClosedTypes.IsUnion).SelectMany(union => union.Cases()).SelectMany(group => group.Family().Skip(1))
            .FirstOrDefault(candidate => candidate.Name == name);
        if (member is not null && IsRefused(use, context))
        {
            var path = member.ToMinimalDisplayString(model, use.SpanStart);
            context.ReportDiagnostic(Diagnostic.Create(Rules.CaseInGroup, use.GetLocation(), name, member.ContainingType.Name, path));
        }
    }

    private static string Creation(INamedTypeSymbol type, string written) =>
        type.InstanceProperty() is { } instance ? $"{written}.{instance.Name}"
        : type.Lineage().Last().BaseType!.GetMembers(type.Name).Any(IsFactory) ? $"{written}(...)"
        : $"new {written}(...)";

    private static bool IsFactory(ISymbol member) => member is IMethodSymbol { IsStatic: true } && member.IsGenerated();

    // This binds the member again, so it is asked only where an error is all but certain.
    private static bool IsRefused(ExpressionSyntax use, SyntaxNodeAnalysisContext context) =>
        context.SemanticModel.GetDiagnostics(use.Span, context.CancellationToken)
            .Any(found => found.DefaultSeverity == DiagnosticSeverity.Error);

    private static bool MayBeMethod(ExpressionSyntax use, SemanticModel model) =>
        use.Parent is InvocationExpressionSyntax or ArgumentSyntax || model.GetTypeInfo(use).ConvertedType?.TypeKind == TypeKind.Delegate;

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
