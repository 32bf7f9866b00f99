using Microsoft.CodeAnalysis;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads the stored format of a union. <see cref="FormatRules"/> reports what cannot work.</summary>
internal static class FormatParser
{
    /// <summary>The format of a union that has a tag of its own.</summary>
    public static TagFormatSpec OfUnion(INamedTypeSymbol owner) => new(
        StoredFormats.TaggingOf(owner),
        TagNameOf(owner),
        Text(owner, "ContentName", TagFormatSpec.DefaultContentName) ?? TagFormatSpec.DefaultContentName,
        CasesWhenTagMissing(owner).FirstOrDefault()?.Qualified());

    /// <summary>The tag that names a concrete case, or a group that has a tag of its own.</summary>
    public static TagSpec TagOf(INamedTypeSymbol member) => new(
        TagNameOf(member.ContainingType.TagOwner()),
        SpellingParser.Spellings(member)[0],
        StoredFormats.NumberOf(member),
        StoredFormats.OmitsTag(member));

    public static string TagNameOf(INamedTypeSymbol owner) =>
        Text(owner, "TagName", TagFormatSpec.DefaultTagName) ?? TagFormatSpec.DefaultTagName;

    /// <summary>Null for a plain object with its name.</summary>
    public static CaseFormatSpec? OfCase(INamedTypeSymbol leaf, WrittenNames names)
    {
        var (fields, number, keepsUnknown) = (StoredFormats.FieldsOf(leaf), StoredFormats.NumberOf(leaf), StoredFormats.KeepsUnknown(leaf));
        var omitsTag = StoredFormats.OmitsTag(leaf);
        if (StoredFormats.TaggingOf(leaf) == Tagging.Internal && number is null && !keepsUnknown && !omitsTag)
        {
            return null;
        }

        var parameters = fields != CaseFields.Named || keepsUnknown ? StoredFormats.ParametersOf(leaf) : [];
        var specs = parameters.Where(CanBeStored).Select(parameter =>
            new ValueSpec(StoredFormats.PropertyOf(parameter)?.Name ?? parameter.Name, names.Of(parameter.Type, parameter)));
        return new CaseFormatSpec(fields, number, specs.ToEquatable(), omitsTag, StoredFormats.WritesEmptyContent(leaf));
    }

    public static bool CanBeStored(IParameterSymbol parameter) =>
        parameter is { RefKind: RefKind.None, Type.IsRefLikeType: false }
        && parameter.Type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer);

    public static string? Text(INamedTypeSymbol union, string option, string? byDefault) =>
        union.Attribute(KnownNames.UnionAttribute).Named(option) is { Kind: TypedConstantKind.Primitive } given
            ? given.Value as string
            : byDefault;

    public static List<INamedTypeSymbol> CasesWhenTagMissing(INamedTypeSymbol owner) =>
        Text(owner, "WhenTagMissing", null) is { } name ? [.. owner.SoundTaggedCases().Where(leaf => leaf.Name == name)] : [];
}
