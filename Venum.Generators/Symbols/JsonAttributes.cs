using Microsoft.CodeAnalysis;

namespace Venum.Generators.Symbols;

/// <summary>Reads System.Text.Json's attributes.</summary>
internal static class JsonAttributes
{
    private const int IgnoreAlways = 1;

    /// <summary>Whether a converter is attached to the type, or the serializer's own polymorphism is set up for it.</summary>
    public static bool HasOwnJsonConverter(this INamedTypeSymbol type) => type.GetAttributes().Any(attribute =>
        attribute.AttributeClass.Is(KnownNames.Json + "JsonDerivedTypeAttribute")
        || attribute.AttributeClass.SelfAndBases().Any(part => part.Is(KnownNames.Json + "JsonConverterAttribute")));

    /// <summary>Whether something other than Venum decides the type's JSON.</summary>
    public static bool HasForeignJsonConverter(this INamedTypeSymbol type) => type.HasOwnJsonConverter()
        && !(type.Attribute(KnownNames.Json + "JsonConverterAttribute") is { ConstructorArguments: [{ Value: ITypeSymbol converter }] }
            && (converter.Is(KnownNames.JsonConverter) || converter.Is("Venum.Unions.UntaggedVariantJsonConverter")));

    /// <summary>The types inside a variant, an optional, a result or a map; null for any other type.</summary>
    public static IReadOnlyList<ITypeSymbol>? JsonPayloads(this INamedTypeSymbol type) =>
        type.Is(KnownNames.Optional) || type.Is(KnownNames.Result) ? type.TypeArguments
        : type.Is(KnownNames.Map) || type.Is(KnownNames.ImmutableMap) ? [type.TypeArguments[1]]
        : type.VariantCases();

    public static bool IsIgnoredInJson(this ISymbol member) =>
        member.Attribute(KnownNames.Json + "JsonIgnoreAttribute") is { } ignore && ignore.Option("Condition", IgnoreAlways) == IgnoreAlways;
}
