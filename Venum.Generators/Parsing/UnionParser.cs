using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads what only a discriminated union has.</summary>
internal static class UnionParser
{
    public static UnionSpec Parse(
        INamedTypeSymbol type, Factories factories, WrittenNames names, Compilation compilation, List<Problem> problems)
    {
        var root = type.Lineage().Last();
        var carriesTag = !root.HasForeignJsonConverter();
        if (!SpellingParser.IsStorable(TagName(type)))
        {
            problems.Add(type, Rules.InvalidName, type.Name);
        }

        if (carriesTag && StoredFormats.TaggingOf(root) == Tagging.Internal)
        {
            CheckTagCollisions(type, problems);
        }

        if (root.IsSameAs(type))
        {
            FormatRules.Check(root, problems);
        }

        var creation = new CreationParser(type, names, compilation);
        var structure = StructureParser.Parse(type);
        var leaves = type.SoundTaggedCases().ToList();
        var fallback = leaves.FirstOrDefault(leaf => leaf.HasAttribute(KnownNames.FallbackAttribute) && CaseParser.HasNoData(leaf));
        return new UnionSpec(
            FormatParser.OfUnion(type.TagOwner()),
            type.TaggedGroupsAround().Select(FormatParser.TagOf).ToEquatable(),
            Depth: type.Lineage().Count() - 1,
            carriesTag,
            HasBaseRecord: type.IsCase() || type.BaseClass() is not null || factories.HasBase,
            PrintParser.Parse(type, byContent: structure is not null),
            leaves
                .Select(leaf => new LeafSpec(leaf.Qualified(), SpellingParser.Spellings(leaf), FormatParser.OfCase(leaf, names)))
                .ToEquatable(),
            fallback is null ? null : $"{fallback.Qualified()}.{CaseParser.InstanceName(fallback)}",
            creation.Base(factories),
            creation.Conversions(),
            structure);
    }

    private static string? TagName(INamedTypeSymbol union) => FormatParser.Text(union, "TagName", TagFormatSpec.DefaultTagName);

    public static IEnumerable<ISymbol> PublicData(INamedTypeSymbol type) => type.GetMembers().Where(member =>
        member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, IsOverride: false }
            and (IFieldSymbol or IPropertySymbol { IsIndexer: false, GetMethod: not null }));

    private static void CheckTagCollisions(INamedTypeSymbol type, List<Problem> problems)
    {
        var owners = type.Cases().Where(member => !member.IsUnion()).Concat(type.IsCase() ? [type] : type.SelfAndBases()).ToList();
        foreach (var level in type.TaggedGroupsAround().Prepend(type.Lineage().Last()))
        {
            // The cases of a group also have the properties that are declared around it.
            var around = level.IsSameAs(type) && type.IsCase() ? type.Lineage().Skip(1).SelectMany(part => part.SelfAndBases()) : [];
            var all = owners.Concat(around).Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default);
            CheckTagCollisions(type, all, FormatParser.TagNameOf(level), problems);
        }
    }

    private static void CheckTagCollisions(
        INamedTypeSymbol type, IEnumerable<INamedTypeSymbol> owners, string tagName, List<Problem> problems)
    {
        // Any naming policy may be in use, and policies change only letter case and word separators.
        static string Fold(string name) => name.Replace("_", "").Replace("-", "").ToUpperInvariant();

        foreach (var member in owners.SelectMany(PublicData))
        {
            var collides = member.Attribute(KnownNames.Json + "JsonPropertyNameAttribute") switch
            {
                null => member is IPropertySymbol && Fold(member.Name) == Fold(tagName),
                { ConstructorArguments: [{ Value: string name }] } => name.Equals(tagName, StringComparison.OrdinalIgnoreCase),

                // The name is generated. If it is the tag's, the serializer refuses the case at its first use.
                _ => false,
            };
            if (collides && !member.IsIgnoredInJson())
            {
                problems.Add(member.Locations[0].IsInSource ? member : type, Rules.TagCollision, member.Name, CSharp.Literal(tagName));
            }
        }
    }
}
