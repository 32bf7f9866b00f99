using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Finds nested records that read as helpers, since they alone do not name the base type, yet are cases.</summary>
internal static class HelperRecords
{
    public static void Check(INamedTypeSymbol type, List<Problem> problems)
    {
        var cases = type.Cases().ToList();
        if (!cases.Exists(NamesBaseByChoice))
        {
            return;
        }

        // Plain records may be cases in a second style, unless they are the data of other cases or one stands alone among several.
        var plain = cases.FindAll(IsPlain);
        var held = cases.SelectMany(member => member.Family()).SelectMany(HeldTypes);
        var standsAlone = plain is [var only] && cases.Count > 2 && StructureParser.Fields(only).Any();
        if (standsAlone || plain.TrueForAll(member => held.Contains(member, SymbolEqualityComparer.Default)))
        {
            plain.ForEach(member => problems.Add(member, Rules.HelperIsCase, member.Name, type.Short(), Rules.KeepHelperOut));
        }
    }

    /// <summary>The error for a missing <c>partial</c>. For a record that the keyword would make a case, it says so.</summary>
    public static Problem NotPartial(INamedTypeSymbol type)
    {
        var consequence = $". It then derives from '{type.ContainingType?.Short()}' and is one of its cases. {Rules.KeepHelperOut}.";
        return Problem.At(type.Locations[0], Rules.NotPartial, type.Name, type.IsCase() && IsPlain(type) ? consequence : "");
    }

    /// <summary>Whether nothing in the record says that it is a case: no base type, attribute of Venum's, or override.</summary>
    private static bool IsPlain(INamedTypeSymbol member) =>
        member.BaseClass() is null
        && !member.GetAttributes().Any(attribute => attribute.AttributeClass?.ContainingAssembly?.Name == KnownNames.CoreAssembly)
        && !member.GetMembers().Any(OverridesMemberOfUnion);

    private static bool OverridesMemberOfUnion(ISymbol member) =>
        member is { IsOverride: true, IsImplicitlyDeclared: false, Name: not ("ToString" or "GetHashCode") };

    // To pass arguments or beside an interface, a case names its base in any style.
    private static bool NamesBaseByChoice(INamedTypeSymbol member) =>
        member.BaseClass() is not null
        && member.Declarations().SelectMany(part => part.BaseList?.Types ?? []).ToList() is [SimpleBaseTypeSyntax]
        && !member.Declarations().SelectMany(part => part.Members).OfType<ConstructorDeclarationSyntax>()
            .Any(constructor => constructor.Initializer.IsKind(SyntaxKind.BaseConstructorInitializer));

    private static IEnumerable<ITypeSymbol> HeldTypes(INamedTypeSymbol member) => StructureParser.Fields(member)
        .SelectMany(field => field.ValueType()!.Parts())
        .Select(part => part.Resolved())
        .Where(part => !part.IsSameAs(member));
}
