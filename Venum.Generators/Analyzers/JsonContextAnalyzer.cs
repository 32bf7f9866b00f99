using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers;

/// <summary>Reports a source-generated JSON context that would write Venum's types as plain objects, or fail on them.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class JsonContextAnalyzer() : VenumAnalyzer(Rules.JsonContextIncomplete)
{
    protected override void Register(AnalysisContext context) => context.OnType(Check);

    private static void Check(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        if (!type.BaseType.Is(KnownNames.Json + "JsonSerializerContext") || type.Attribute(KnownNames.Json + "JsonSerializableAttribute")?.ApplicationSyntaxReference is not { } listing)
        {
            return;
        }

        var needs = new JsonContextNeeds(type);
        var lacksConverter = needs.NeedsConverter && !type.Attribute(KnownNames.Json + "JsonSourceGenerationOptionsAttribute").Named("Converters").Items()
            .Any(converter => (converter.Value as ITypeSymbol).Is(KnownNames.JsonConverter));
        var remedies = new[]
        {
            lacksConverter ? "list typeof(VenumJsonConverter) in [JsonSourceGenerationOptions(Converters = ...)]" : null,
            needs.MissingTypes.Count > 0 ? $"add [JsonSerializable] for {Names(needs.MissingTypes)}" : null,
            needs.ToSpellOut.Count > 0 ? $"spell out 'abstract', 'public' and the base type, which the JSON generator cannot see, on {Names(needs.ToSpellOut)}" : null,
        }.OfType<string>().ToList();
        if (remedies.Count == 0)
        {
            return;
        }

        var separator = FixContract.Separator.ToString();
        var properties = ImmutableDictionary<string, string?>.Empty
            .Add(FixContract.NeedsConverter, lacksConverter ? "yes" : "")
            .Add(FixContract.MissingTypes, string.Join(separator, needs.MissingTypes.Select(ListingArguments)))
            .Add(FixContract.TypesToSpellOut, string.Join(separator, needs.ToSpellOut.Select(part => $"{(part.IsClosed() ? "abstract" : "sealed")} {(part.IsCase() ? "case" : "root")} {part.GetDocumentationCommentId()}")));
        var location = type.Locations.First(place => place.SourceTree == listing.SyntaxTree);
        context.ReportDiagnostic(Diagnostic.Create(Rules.JsonContextIncomplete, location, properties, type.Name, string.Join("; ", remedies)));
    }

    private static string Names(IEnumerable<ITypeSymbol> types) => string.Join(", ", types.Select(type => $"'{type.Short()}'"));

    // The context gets a property for each type, and cases of different unions often share their short name.
    private static string ListingArguments(ITypeSymbol type)
    {
        var typeOf = $"typeof({type.WithNullableAnnotation(type.IsValueType ? type.NullableAnnotation : NullableAnnotation.NotAnnotated).ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)})";
        var property = string.Concat(type.Short().Replace("[]", "Array").Replace("?", "OrNull").Where(char.IsLetterOrDigit));
        return type.ContainingType is null ? typeOf : $"{typeOf}, TypeInfoPropertyName = \"{property}\"";
    }
}
