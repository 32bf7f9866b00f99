using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads the nested records of a venum or a union.</summary>
internal static class CaseParser
{
    private static readonly HashSet<string> s_reservedNames =
        ["Equals", "GetHashCode", "ToString", "PrintMembers", "EqualityContract", "Clone", "Finalize", "value__"];

    /// <summary>The cases for which code can be generated, in order. The others are reported.</summary>
    public static List<INamedTypeSymbol> Find(INamedTypeSymbol type, List<Problem> problems)
    {
        var cases = type.Cases().Where(member => member.Name.Length > 0).ToList();
        if (cases.Count == 0)
        {
            problems.Add(type, Rules.NoCases, type.Name);
            return cases;
        }

        // A case may have more parts in other files, as long as one file fixes the order of them all.
        var marker = type.Attribute(KnownNames.VenumAttribute) ?? type.Attribute(KnownNames.UnionAttribute);
        var home = cases.SelectMany(member => member.Locations.Select(location => location.SourceTree).Distinct())
            .GroupBy(tree => tree).OrderByDescending(trees => trees.Count())
            .ThenByDescending(trees => trees.Key == marker?.ApplicationSyntaxReference?.SyntaxTree)
            .First().Key;
        int? Position(ISymbol member) => member.Locations.FirstOrDefault(location => location.SourceTree == home)?.SourceSpan.Start;

        cases = [.. cases.OrderBy(member => Position(member) ?? int.MaxValue)];
        if (cases.FirstOrDefault(member => Position(member) is null) is { } stray)
        {
            problems.Add(stray, Rules.SpreadOverFiles, stray.Name, cases[0].Name);
        }

        return [.. cases.Where(member => IsSound(member, problems))];
    }

    public static CaseSpec Parse(INamedTypeSymbol member, InheritedNames inherited, WrittenNames names, bool hasFactory)
    {
        var modifiers = new[]
        {
            member.SpellsAccessibility() ? null : "public",
            hasFactory || inherited.IsHiddenBy(member.Name) ? "new" : null,
            !member.IsUnion() ? "sealed" : member.SpellsClosed() ? null : "abstract",
        };
        var isLeaf = !member.IsUnion() && member.ContainingType.IsUnion();
        var properties = inherited.HidingProperties(member, names);
        var structure = member.IsUnion() ? null : StructureParser.Parse(member);
        return new CaseSpec(
            member.Name,
            string.Join(" ", modifiers.OfType<string>()),
            SpellingParser.Spellings(member),
            member.ContainingType.IsVenum() || HasNoData(member) ? InstanceName(member) : null,
            member.IsUnion(),
            HasDocumentation: member.Declarations()
                .Any(part => part.GetLeadingTrivia().ToFullString() is var trivia && (trivia.Contains("///") || trivia.Contains("/**"))),
            member.HasOwnJsonConverter(),
            properties,
            Constant: null,
            structure,
            isLeaf ? PrintParser.Parse(member, byContent: structure is not null, properties) : null,
            isLeaf ? FormatParser.TagOf(member) : null,
            NeedsConverter: isLeaf && StoredFormats.NeedsConverter(member));
    }

    /// <summary>The concrete cases for which code is generated.</summary>
    public static IEnumerable<INamedTypeSymbol> SoundLeaves(this INamedTypeSymbol union) => union.Leaves().Where(IsGenerated);

    /// <summary>The same of <see cref="TagLevels.TaggedCases"/>.</summary>
    public static IEnumerable<INamedTypeSymbol> SoundTaggedCases(this INamedTypeSymbol union) => union.TaggedCases().Where(IsGenerated);

    public static string InstanceName(INamedTypeSymbol member) => FreeName(member, "Instance");

    public static string FreeName(INamedTypeSymbol member, string wanted) =>
        CSharp.Free(wanted, name => name == member.Name || !member.GetMembers(name).IsEmpty);

    /// <summary>Whether one shared object can stand for every value of a union's case.</summary>
    public static bool HasNoData(INamedTypeSymbol member) =>
        !member.IsUnion()
        && member.OwnConstructors().All(constructor => constructor.Parameters.IsEmpty)
        && !member.GetMembers().Any(part => part
            is IPropertySymbol { IsStatic: false, SetMethod: not null }
            or IFieldSymbol { IsStatic: false, IsImplicitlyDeclared: false })
        && !member.Lineage().SelectMany(part => part.SelfAndBases()).SelectMany(part => part.GetMembers()).Any(part =>
            part is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }
            or IPropertySymbol { IsStatic: false, SetMethod: { IsInitOnly: false, DeclaredAccessibility: Accessibility.Public } });

    public static bool IsSound(INamedTypeSymbol member, List<Problem>? problems = null)
    {
        var container = member.ContainingType;
        var remedy = member switch
        {
            { Arity: > 0 } => "move its type parameters to the containing type",
            { IsAbstract: true } when container.IsVenum() || !member.IsUnion() =>
                "remove 'abstract'; in a union, a group of cases is a nested [DiscriminatedUnion]",
            _ when member.BaseClass() is { } parent && !parent.IsSameAs(container) => $"derive it from '{container.Short()}' itself",
            _ when member.IsVenum() || (member.IsUnion() && container.IsVenum()) => "remove its base type or its attribute",
            _ when member.FinalAccessibility() != Accessibility.Public
                && (member.DeclaredAccessibility != Accessibility.Internal || container.IsPublicEverywhere()) =>
                "make it public, or, if it is only a helper, a class or a private record that is not partial",
            _ when member.IsForbidden() || (IsCreatedByVenum(member) && member.OwnConstructors().Any(Obsolescence.IsForbidden)) =>
                "make its [Obsolete] a warning, since generated code and complete switches must name it",
            _ => null,
        };

        Problem? problem = member switch
        {
            _ when s_reservedNames.Contains(member.Name) => Problem.At(member.Locations[0], Rules.ReservedName, member.Name),
            _ when remedy is not null => Problem.At(member.Locations[0], Rules.InvalidCase, member.Name, remedy),
            _ when !member.HasModifier(SyntaxKind.PartialKeyword) => HelperRecords.NotPartial(member),
            _ => null,
        };
        if (problem is not null)
        {
            problems?.Add(problem);
        }

        return problem is null;
    }

    private static bool IsGenerated(INamedTypeSymbol member) =>
        member.Name.Length > 0 && member.Lineage().All(part => !part.IsCase() || IsSound(part));

    private static bool IsCreatedByVenum(INamedTypeSymbol member) => member.ContainingType.IsVenum() || HasNoData(member);
}
