using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Libraries;

/// <summary>A library that gets some of Venum's types wrong without a word, and that those types cannot stop.</summary>
/// <param name="Name">Its name, which is that of its assembly if it has <paramref name="SetUp"/>.</param>
/// <param name="RootsOf">The types that a call hands to it.</param>
/// <param name="Loses">Whether it gets a type wrong.</param>
/// <param name="SetUp">The names whose use shows that a program has taken care of that.</param>
/// <param name="Remedy">What to do.</param>
internal sealed record LossyLibrary(
    string Name,
    Func<IOperation, IEnumerable<ITypeSymbol>> RootsOf,
    Func<FilledType, bool> Loses,
    string[] SetUp,
    string Remedy)
{
    public static readonly LossyLibrary[] All =
    [
        new("Dapper", DapperRows, filled => ConvertsFromString(filled.Type) || IsWholeRow(filled),
            ["VenumTypeHandlers", "AddTypeHandler"], "Reference Venum.Dapper, and call VenumTypeHandlers.Register"),
        new("CsvHelper", CsvRows, filled => filled.Type.IsOfVenum() && !filled.Type.IsVenum(),
            ["RegisterClassMap", "AddConverter", "AddConverterFactory"], "Give its property [TypeConverter] or [Ignore]"),
        new("XmlSerializer", XmlRoots, filled => HasNoSetters(filled.Type) && !WritesOwnXml(filled.Type),
            [], "Give its property [XmlIgnore], and store its JSON in a string beside it"),
    ];

    /// <summary>Whether an attribute takes a property out of the library's hands.</summary>
    public static bool IsTakenCareOf(IPropertySymbol property) => property.GetAttributes()
        .Any(attribute => attribute.AttributeClass?.Name is "IgnoreAttribute" or "TypeConverterAttribute" or "XmlIgnoreAttribute");

    private static IEnumerable<ITypeSymbol> DapperRows(IOperation operation)
    {
        if (operation is not IInvocationOperation { TargetMethod: { ContainingNamespace.Name: "Dapper" } method } call
            || !Array.Exists(["Query", "Read", "Parse", "GetRowParser"], verb => method.Name.StartsWith(verb, StringComparison.Ordinal)))
        {
            return [];
        }

        var named = call.Arguments.Select(argument => argument.Value).OfType<ITypeOfOperation>();
        return method.TypeArguments.Concat(named.Select(type => type.TypeOperand));
    }

    private static IEnumerable<ITypeSymbol> CsvRows(IOperation call) =>
        call is IInvocationOperation { TargetMethod: { IsGenericMethod: true, ContainingNamespace.Name: "CsvHelper" } method }
        && (method.Name.Contains("Record") || method.Name == "WriteHeader")
            ? method.TypeArguments.AsEnumerable()
            : [];

    private static IEnumerable<ITypeSymbol> XmlRoots(IOperation call) =>
        call is IObjectCreationOperation { Arguments: [{ Value: ITypeOfOperation root }] }
        && call.Type.Is("System.Xml.Serialization.XmlSerializer")
            ? [root.TypeOperand]
            : [];

    // Dapper finds the implicit conversion, and takes the stored JSON for that string.
    private static bool ConvertsFromString(ITypeSymbol type)
    {
        var cases = type.Is(KnownNames.Result) ? ((INamedTypeSymbol)type).TypeArguments : type.VariantCases();
        return cases is null
            ? type.IsUnion() && type.GetMembers(WellKnownMemberNames.ImplicitConversionName).Any(IsGeneratedFromString)
            : cases.Any(member => member.SpecialType == SpecialType.System_String);
    }

    private static bool IsGeneratedFromString(ISymbol conversion) =>
        conversion is IMethodSymbol { Parameters: [{ Type.SpecialType: SpecialType.System_String }] } && conversion.IsGenerated();

    // Dapper makes an empty one, and finds no property for the column.
    private static bool IsWholeRow(FilledType filled) => filled.Steps.Length == 0 && filled.Type.IsOfVenum() && !filled.Type.IsClosed();

    private static bool HasNoSetters(ITypeSymbol type) =>
        type.Is(KnownNames.Optional) || type.Is(KnownNames.Result) || type.VariantCases() is not null;

    private static bool WritesOwnXml(ITypeSymbol type) => type.AllInterfaces.Any(part => part.Name == "IXmlSerializable");
}
