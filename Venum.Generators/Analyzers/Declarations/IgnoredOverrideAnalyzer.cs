using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Declarations;

/// <summary>Reports a union's ToString that its cases replace. C# gives each record its own, unless the inherited one is sealed.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class IgnoredOverrideAnalyzer() : VenumAnalyzer(Rules.IgnoredOverride)
{
    private const string Forwarding = "override string ToString() => base.ToString();";

    protected override void Register(AnalysisContext context) => context.OnType(Check);

    private static void Check(SymbolAnalysisContext context, INamedTypeSymbol union)
    {
        if (!union.IsUnion())
        {
            return;
        }

        // A base record that is not abstract has the override for its own values.
        var owners = union.IsCase() ? [union] : union.SelfAndBases().TakeWhile(part => part.IsAbstract);
        if (owners.Select(WrittenToString).FirstOrDefault(found => found is not null) is not { IsSealed: false } method
            || CasesWithoutToString(union).FirstOrDefault() is not { } ignoring)
        {
            return;
        }

        var isOwn = method.ContainingType.IsSameAs(union);
        var canSeal = !method.IsAbstract && union.Family().Skip(1).All(part => WrittenToString(part) is null);
        var remedy = method.IsAbstract ? "Override it in every case"
            : !canSeal ? $"Declare 'public {Forwarding}' in '{ignoring.Name}', and in any group around it"
            : isOwn ? "Add 'sealed' to it"
            : $"Declare 'public sealed {Forwarding}' in '{union.Name}'";
        context.ReportDiagnostic(Diagnostic.Create(
            Rules.IgnoredOverride,
            isOwn ? method.Locations[0] : union.Locations[0],
            isOwn && canSeal ? ImmutableDictionary<string, string?>.Empty.Add(FixContract.CanSeal, "") : null,
            method.ContainingType.Name,
            ignoring.Name,
            remedy));
    }

    private static IEnumerable<INamedTypeSymbol> CasesWithoutToString(INamedTypeSymbol union) => union.Cases()
        .Where(member => WrittenToString(member) is null)
        .SelectMany(member => member.IsUnion() ? CasesWithoutToString(member) : [member]);

    private static IMethodSymbol? WrittenToString(INamedTypeSymbol type) => type.GetMembers("ToString").OfType<IMethodSymbol>()
        .FirstOrDefault(method => method is { IsOverride: true, IsImplicitlyDeclared: false, Parameters: [] } && !method.IsGenerated());
}
