using Microsoft.CodeAnalysis;
using Venum.Generators.Model;

namespace Venum.Generators.Symbols;

/// <summary>Reads how a union and its cases ask to be stored.</summary>
internal static class StoredFormats
{
    /// <summary>That of the outermost union, which all inside it share.</summary>
    public static Tagging TaggingOf(INamedTypeSymbol part) =>
        (Tagging)part.Lineage().Last().Attribute(KnownNames.UnionAttribute).Option("Tagging", 0);

    public static CaseFields FieldsOf(INamedTypeSymbol leaf) => KeepsUnknown(leaf) ? CaseFields.Named : (CaseFields)Nearest(leaf, "Fields");

    /// <summary>The option of a group is for the cases inside it, and not for its own name.</summary>
    public static Naming NamingOf(INamedTypeSymbol member) =>
        (Naming)Nearest(member.HasOwnTag() ? member.ContainingType : member, "Naming");

    public static bool OmitsTag(INamedTypeSymbol member) => member.Attribute(KnownNames.CaseAttribute).Option("OmitTag", false);

    /// <summary>As in serde, a case that says that it is an object or an array has one even if that is empty.</summary>
    public static bool WritesEmptyContent(INamedTypeSymbol leaf) => TaggingOf(leaf) is Tagging.Adjacent or Tagging.External
        && leaf.Attribute(KnownNames.CaseAttribute).Named("Fields") is { Value: (int)CaseFields.Named or (int)CaseFields.Array }
        && !KeepsUnknown(leaf)
        && ParametersOf(leaf).Count == 0;

    public static int? NumberOf(INamedTypeSymbol leaf) =>
        leaf.Attribute(KnownNames.TagAttribute) is { ConstructorArguments: [{ Kind: TypedConstantKind.Primitive, Value: int number }] }
            ? number
            : null;

    public static bool KeepsUnknown(INamedTypeSymbol leaf) => leaf.HasAttribute(KnownNames.FallbackAttribute)
        && leaf.ContainingType.IsUnion()
        && ConstructorOf(leaf)?.Parameters.Count(parameter => parameter.Type.Is(KnownNames.UnknownCase)) == 1;

    /// <summary>Whether the case's JSON is more than its properties, so that it needs a converter wherever it stands alone.</summary>
    public static bool NeedsConverter(INamedTypeSymbol leaf) =>
        (TaggingOf(leaf) != Tagging.Internal || KeepsUnknown(leaf)) && !leaf.Lineage().Last().HasForeignJsonConverter();

    /// <summary>The constructor whose parameters are the case's data; null if that is not clear.</summary>
    public static IMethodSymbol? ConstructorOf(INamedTypeSymbol leaf)
    {
        var constructors = leaf.OwnConstructors().ToList();
        return constructors.Find(constructor => constructor.HasAttribute(KnownNames.Json + "JsonConstructorAttribute"))
            ?? constructors.Find(SymbolExtensions.IsPrimaryConstructor)
            ?? (constructors is [var only] ? only : null);
    }

    public static List<IParameterSymbol> ParametersOf(INamedTypeSymbol leaf) =>
        ConstructorOf(leaf) is { } chosen ? [.. chosen.Parameters] : [];

    /// <summary>
    /// The properties that the serializer writes. Until its base is generated, a case does not list those that it inherits.
    /// </summary>
    public static IEnumerable<ISymbol> PropertiesOf(INamedTypeSymbol record) => record.Lineage()
        .SelectMany(part => part.SelfAndBases())
        .SelectMany(part => part.GetMembers())
        .Where(member => member is IPropertySymbol { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public }
            || member.HasAttribute(KnownNames.Json + "JsonIncludeAttribute"))
        .GroupBy(member => member.Name)
        .Select(same => same.FirstOrDefault(member => !member.IsPositional()) ?? same.Last())
        .Where(member => !member.IsIgnoredInJson());

    public static ISymbol? PropertyOf(IParameterSymbol parameter) => PropertiesOf(parameter.ContainingType)
        .Where(property => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase))
        .OrderBy(property => property.Name != parameter.Name)
        .FirstOrDefault();

    /// <summary>An option that a case takes from its own attribute, or else from the nearest type around it that sets it.</summary>
    private static int Nearest(INamedTypeSymbol member, string option) => member.Lineage()
        .Select(part => part.Attribute(KnownNames.UnionAttribute)
            ?? part.Attribute(KnownNames.VenumAttribute)
            ?? part.Attribute(KnownNames.CaseAttribute))
        .FirstOrDefault(attribute => attribute.Named(option) is not null)
        .Option(option, 0);
}
