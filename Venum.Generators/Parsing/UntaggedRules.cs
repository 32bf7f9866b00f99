using System.Globalization;
using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>
/// Finds untagged cases that no JSON could tell apart. What depends on type arguments or options is left to their first use.
/// </summary>
internal static class UntaggedRules
{
    private const string Anything = "any value";
    private const string OpenText = "a string";
    private const string OtherText = "a string of a fixed pattern";
    private const string Name = "a name of ";
    private const string List = "an array";

    private static readonly string[] s_texts =
        ["Char", "Guid", "Uri", "Version", "DateTime", "DateTimeOffset", "DateOnly", "TimeOnly", "TimeSpan"];

    public static void CheckUnion(List<INamedTypeSymbol> leaves, List<Problem> problems)
    {
        var known = leaves.FindAll(leaf => !StoredFormats.KeepsUnknown(leaf));
        if (known.Find(leaf => IsBare(leaf, out var value) && leaf.Lineage().Any(part => part.IsSameAs(value.Type))) is { } circle)
        {
            problems.Add(circle, Rules.CasesLookAlike, circle.Name, circle.ContainingType.Name, "nothing but the value inside");
        }
        else if (FindClash(known.ConvertAll(OfCase)) is var (first, second, look))
        {
            problems.Add(known[second], Rules.CasesLookAlike, known[second].Name, known[first].Name, look);
        }
    }

    public static void CheckVariant(INamedTypeSymbol variant, List<ITypeSymbol> cases, List<Problem> problems)
    {
        if (FindClash(cases.ConvertAll(OfValue)) is var (first, second, look))
        {
            problems.Add(variant, Rules.CasesLookAlike, cases[second].Short(), cases[first].Short(), look);
        }
    }

    private static (int First, int Second, string Look)? FindClash(List<string?> looks) => Enumerable.Range(0, looks.Count)
        .SelectMany(second => Enumerable.Range(0, second), (second, first) => (first, second, look: Shared(looks[first], looks[second])))
        .Where(pair => pair.look is not null)
        .Select(pair => ((int, int, string)?)(pair.first, pair.second, pair.look!))
        .FirstOrDefault();

    private static string? Shared(string? left, string? right) => SharedOneWay(left, right) ?? SharedOneWay(right, left);

    private static string? SharedOneWay(string? left, string? right) => left switch
    {
        Anything => right ?? Anything,
        OtherText when right is OpenText or OtherText || right?.StartsWith(Name, StringComparison.Ordinal) == true => OpenText,
        List when right == Tuple(0) => List,
        _ => left == right ? left : null,
    };

    private static bool IsBare(INamedTypeSymbol leaf, out IParameterSymbol value)
    {
        var parameters = StoredFormats.ParametersOf(leaf);
        value = parameters.FirstOrDefault()!;
        return StoredFormats.FieldsOf(leaf) == CaseFields.Unwrapped && parameters.Count == 1;
    }

    private static string? OfCase(INamedTypeSymbol leaf)
    {
        if (!IsBare(leaf, out var value))
        {
            return StoredFormats.FieldsOf(leaf) == CaseFields.Named ? OfObject(leaf) : Tuple(StoredFormats.ParametersOf(leaf).Count);
        }

        var isConverted = StoredFormats.PropertyOf(value)!.HasAttribute(KnownNames.Json + "JsonConverterAttribute");
        return isConverted ? null : OfValue(value.Type);
    }

    private static string Tuple(int length) => $"an array of {length.ToString(CultureInfo.InvariantCulture)}";

    private static string? OfObject(INamedTypeSymbol record)
    {
        var names = StoredFormats.PropertiesOf(record)
            .Where(property => !property.HasAttribute(KnownNames.Json + "JsonExtensionDataAttribute"))
            .Select(property => property.Attribute(KnownNames.Json + "JsonPropertyNameAttribute") switch
            {
                null => property.Name,
                { ConstructorArguments: [{ Value: string name }] } => name,
                _ => null,
            })
            .OrderBy(name => name, StringComparer.Ordinal)
            .ToList();
        return names.Contains(null) ? null : names.Count == 0 ? "an empty object" : $"an object of {string.Join(", ", names)}";
    }

    /// <summary>Null where the build cannot tell.</summary>
    private static string? OfValue(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        var isOfDotNet = type.IsInSystem();
        return type switch
        {
            { SpecialType: SpecialType.System_Object } or { Name: "JsonElement" or "JsonNode" or "JsonValue" } when isOfDotNet => Anything,
            { SpecialType: SpecialType.System_String } => OpenText,
            { SpecialType: SpecialType.System_Boolean } => "a boolean",
            { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_Double } or { TypeKind: TypeKind.Enum } => "a number",
            IArrayTypeSymbol array => array.ElementType.SpecialType == SpecialType.System_Byte ? OtherText : List,
            _ when isOfDotNet && s_texts.Contains(type.Name) => OtherText,
            INamedTypeSymbol named when named.Is(KnownNames.Optional) => OfValue(named.TypeArguments[0]),
            INamedTypeSymbol named when named.HasForeignJsonConverter() || named.Parts().Any(UnresolvedTypes.IsUnresolved) => null,
            _ when type.IsVenum() => type.Attribute(KnownNames.VenumAttribute).Named("SerializeAs") is null ? Name + type.Short() : null,
            _ when type.Is(KnownNames.Map) || type.Is(KnownNames.ImmutableMap) || type.AllInterfaces.Append(type).Any(IsDictionary) =>
                "an object of any keys",
            _ when type.Is(KnownNames.Set) || (isOfDotNet && type.IsSequence()) => List,
            INamedTypeSymbol named when isOfDotNet || named.IsSequence()
                || named.Lineage().Last().IsClosed() || named.JsonPayloads() is not null => null,
            INamedTypeSymbol { IsAbstract: false } named => OfObject(named),
            _ => null,
        };
    }

    private static bool IsDictionary(ITypeSymbol type) => type.Name is "IDictionary" or "IReadOnlyDictionary";
}
