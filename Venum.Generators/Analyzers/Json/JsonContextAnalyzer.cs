using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Json;

/// <summary>Reports a source-generated JSON context that would write Venum's types as plain objects, or fail on them.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class JsonContextAnalyzer() : VenumAnalyzer(Rules.JsonContextIncomplete)
{
    protected override void Register(AnalysisContext context) => context.OnType(Check);

    private static void Check(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        if (!type.BaseType.Is(KnownNames.JsonContext)
            || type.Attribute(KnownNames.Json + "JsonSerializableAttribute")?.ApplicationSyntaxReference is not { } listing)
        {
            return;
        }

        var needs = new JsonContextNeeds(type);
        var hasConverter = type.Attribute(KnownNames.Json + "JsonSourceGenerationOptionsAttribute").Named("Converters").Items()
            .Any(converter => (converter.Value as ITypeSymbol).Is(KnownNames.JsonConverter));
        var lacksConverter = needs.NeedsConverter && !hasConverter;

        // The listed converter serves a type that is spelled out, but the attribute serves other options too.
        var toMark = needs.ToMark.Where(part => !hasConverter || needs.ToSpellOut.Contains(part)).ToList();
        var toSpellOut = needs.ToSpellOut.Where(part => !needs.ToMark.Contains(part)).ToList();
        var remedies = new[]
        {
            toMark.Count > 0 ? $"put [JsonConverter(typeof(VenumJsonConverter))] on {Names(toMark)}" : null,
            lacksConverter ? "list typeof(VenumJsonConverter) in [JsonSourceGenerationOptions(Converters = ...)]" : null,
            needs.MissingTypes.Count > 0 ? $"add [JsonSerializable] for {Names(needs.MissingTypes)}" : null,
            toSpellOut.Count > 0
                ? $"spell out 'abstract', 'public' and the base type, which the JSON generator cannot see, on {Names(toSpellOut)}"
                : null,
        }.OfType<string>().ToList();
        if (remedies.Count == 0)
        {
            return;
        }

        var separator = FixContract.Separator.ToString();
        var properties = ImmutableDictionary<string, string?>.Empty
            .Add(FixContract.NeedsConverter, lacksConverter ? "yes" : "")
            .Add(FixContract.MissingTypes, string.Join(separator, needs.MissingTypes.Select(ListingArguments)))
            .Add(FixContract.TypesToSpellOut, string.Join(separator, toMark.Select(part => Edit("converter", part))
                .Concat(toSpellOut.Select(part => Edit(part.IsClosed() ? "abstract" : "sealed", part)))));
        var location = type.Locations.First(place => place.SourceTree == listing.SyntaxTree);
        context.ReportDiagnostic(
            Diagnostic.Create(Rules.JsonContextIncomplete, location, properties, type.Name, string.Join("; ", remedies)));
    }

    private static string Edit(string addition, INamedTypeSymbol type) =>
        $"{addition} {(type.IsCase() ? "case" : "root")} {type.GetDocumentationCommentId()}";

    private static string Names(IEnumerable<ITypeSymbol> types) => string.Join(", ", types.Select(type => $"'{type.Short()}'"));

    // The context gets a property for each type, and cases of different unions often share their short name.
    private static string ListingArguments(ITypeSymbol type)
    {
        var bare = type.IsValueType ? type : type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);
        var typeOf = $"typeof({bare.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)})";
        var property = string.Concat(type.Short().Replace("[]", "Array").Replace("?", "OrNull").Where(char.IsLetterOrDigit));
        return type.ContainingType is null ? typeOf : $"{typeOf}, TypeInfoPropertyName = \"{property}\"";
    }
}
