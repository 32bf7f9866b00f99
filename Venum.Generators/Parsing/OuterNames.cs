using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Finds names that the code inside a type takes from outside it. A new member of the type would capture them.</summary>
internal sealed class OuterNames(INamedTypeSymbol type, SemanticModel model)
{
    private ILookup<string, SimpleNameSyntax>? _uses;

    private ILookup<string, SimpleNameSyntax> Uses => _uses ??= type.Declarations()
        .SelectMany(declaration => declaration.DescendantNodes().OfType<SimpleNameSyntax>())
        .Where(IsLookedUp)
        .ToLookup(name => name.Identifier.ValueText);

    /// <param name="name">The name.</param>
    /// <param name="onlyCalls">Whether a nested type has the name already, which hides all but what is called.</param>
    public bool Has(string name, bool onlyCalls = false) => Uses[name]
        .Where(use => !onlyCalls || use.Parent is InvocationExpressionSyntax)
        .Any(use => Meanings(use).Any(IsOutside));

    private static bool IsLookedUp(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Expression == name,
        QualifiedNameSyntax or MemberBindingExpressionSyntax or NameColonSyntax or ObjectCreationExpressionSyntax or ParameterSyntax =>
            false,
        _ => true,
    };

    private IEnumerable<ISymbol> Meanings(SimpleNameSyntax use) =>
        model.For(use).GetSymbolInfo(use) is var info && info.Symbol is { } symbol ? [symbol] : info.CandidateSymbols.AsEnumerable();

    // A primary constructor of a type around this one lends its parameters too.
    private bool IsOutside(ISymbol symbol) =>
        symbol.Kind != SymbolKind.RangeVariable
            && !symbol.ContainingType.SelfAndContainers().Any(owner => owner.OriginalDefinition.IsSameAs(type));
}
