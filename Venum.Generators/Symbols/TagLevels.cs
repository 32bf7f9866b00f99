using Microsoft.CodeAnalysis;
using Venum.Generators.Model;

namespace Venum.Generators.Symbols;

/// <summary>Tells which unions of a family have a tag. The outermost has one, and so has a group that sets another TagName.</summary>
internal static class TagLevels
{
    /// <summary>Whether this is a group that is one case to the union around it, and adds its own tag.</summary>
    public static bool HasOwnTag(this INamedTypeSymbol type) =>
        type.IsUnion() && type.IsCase() && type.ContainingType.IsUnion()
        && WrittenTagName(type) is { } name
        && name != TagFormatSpec.DefaultTagName
        && name != WrittenTagName(type.ContainingType.TagOwner());

    /// <summary>The union whose tag names the cases of this one: itself, or one around it.</summary>
    public static INamedTypeSymbol TagOwner(this INamedTypeSymbol union) =>
        union.Lineage().First(part => !part.IsCase() || part.HasOwnTag());

    /// <summary>The types of a family whose cases share one set of tags, each.</summary>
    public static IEnumerable<INamedTypeSymbol> TagOwners(this INamedTypeSymbol root) => root.Family().Where(HasOwnTag).Prepend(root);

    /// <summary>What one tag can name: the concrete cases, those of groups included, and each group that has a tag of its own.</summary>
    public static IEnumerable<INamedTypeSymbol> TaggedCases(this INamedTypeSymbol closed) =>
        closed.Cases().SelectMany(member => member.IsUnion() && !member.HasOwnTag() ? member.TaggedCases() : [member]);

    /// <summary>The groups with a tag of their own that a union is or lies in, the outermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> TaggedGroupsAround(this INamedTypeSymbol union) =>
        union.Lineage().Where(HasOwnTag).Reverse();

    private static string? WrittenTagName(INamedTypeSymbol union) =>
        union.Attribute(KnownNames.UnionAttribute).Named("TagName") is { Kind: TypedConstantKind.Primitive, Value: string name }
            ? name
            : null;
}
