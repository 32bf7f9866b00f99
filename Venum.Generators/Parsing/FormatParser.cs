using Microsoft.CodeAnalysis;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads the stored format of a union. <see cref="FormatRules"/> reports what cannot work.</summary>
internal static class FormatParser
{
    public static TagFormatSpec OfUnion(INamedTypeSymbol root) => new(
        StoredFormats.TaggingOf(root),
        Text(root, "TagName", TagFormatSpec.DefaultTagName) ?? TagFormatSpec.DefaultTagName,
        Text(root, "ContentName", TagFormatSpec.DefaultContentName) ?? TagFormatSpec.DefaultContentName,
        CasesWhenTagMissing(root).FirstOrDefault()?.Qualified());

    /// <summary>Null for a plain object with its name.</summary>
    public static CaseFormatSpec? OfCase(INamedTypeSymbol leaf, WrittenNames names)
    {
        var (fields, number, keepsUnknown) = (StoredFormats.FieldsOf(leaf), StoredFormats.NumberOf(leaf), StoredFormats.KeepsUnknown(leaf));
        if (StoredFormats.TaggingOf(leaf) == Tagging.Internal && number is null && !keepsUnknown)
        {
            return null;
        }

        var parameters = fields != CaseFields.Named || keepsUnknown ? StoredFormats.ParametersOf(leaf) : [];
        var specs = parameters.Where(CanBeStored).Select(parameter =>
            new ValueSpec(StoredFormats.PropertyOf(parameter)?.Name ?? parameter.Name, names.Of(parameter.Type, parameter)));
        return new CaseFormatSpec(fields, number, specs.ToEquatable());
    }

    public static bool CanBeStored(IParameterSymbol parameter) =>
        parameter is { RefKind: RefKind.None, Type.IsRefLikeType: false }
        && parameter.Type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer);

    public static string? Text(INamedTypeSymbol union, string option, string? byDefault) =>
        union.Attribute(KnownNames.UnionAttribute).Named(option) is { Kind: TypedConstantKind.Primitive } given
            ? given.Value as string
            : byDefault;

    public static List<INamedTypeSymbol> CasesWhenTagMissing(INamedTypeSymbol root) =>
        Text(root, "WhenTagMissing", null) is { } name ? [.. root.SoundLeaves().Where(leaf => leaf.Name == name)] : [];
}
