using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Conversions;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Results;

/// <summary>Reports a conversion after which an error would pass for a value, or a value for an error.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ResultConversionAnalyzer() : VenumAnalyzer(Rules.LossyConversion, Rules.ValueBecomesError)
{
    private const string MapIt = "Convert its value with Map, or nest it on purpose with Optional.Some<object>";

    protected override void Register(AnalysisContext context) => context.OnConversion(Check);

    private static IEnumerable<Diagnostic> Check(ConversionSite site)
    {
        if (site.To.WithoutNullable() is not INamedTypeSymbol target || site.Method?.Parameters is not [var parameter])
        {
            yield break;
        }

        var isError = parameter.OriginalDefinition.Type.Name == "TError";
        var place = site.Source.GetLocation();

        // Anything converts to object, so a result of object takes even a failed result for its value.
        if (parameter.Type.IsReferenceType
            && site.From?.WithoutNullable() is INamedTypeSymbol { IsValueType: true } source
            && Remedy(source, target, site.Compilation) is { } remedy)
        {
            var role = isError ? "error" : "value";
            yield return Diagnostic.Create(Rules.LossyConversion, place, source.Short(), role, target.Short(), remedy);
        }
        else if (isError && target.Is(KnownNames.Result) && ReadsAsValue(site, target.TypeArguments[0], parameter.Type))
        {
            yield return Diagnostic.Create(Rules.ValueBecomesError, place, target.Short());
        }
        else if (parameter.Type.IsReferenceType && target.Is(KnownNames.Optional))
        {
            foreach (var branch in Branches.Of(site).Where(IsBoxedOptional))
            {
                var boxed = branch.Type!.WithoutNullable().Short();
                yield return Diagnostic.Create(Rules.LossyConversion, branch.Syntax.GetLocation(), boxed, "value", target.Short(), MapIt);
            }
        }
    }

    // The operator takes a boxed optional of its own type for what it is.
    private static bool IsBoxedOptional(Branch branch) =>
        branch.Type?.WithoutNullable() is { } type && type.Is(KnownNames.Optional) && !type.IsSameAs(branch.Site.To.WithoutNullable());

    private static bool ReadsAsValue(ConversionSite site, ITypeSymbol value, ITypeSymbol error)
    {
        // Everything fits object, but nobody takes an exception or a union of faults for the value.
        var takesAnything = value.SpecialType == SpecialType.System_Object || value.TypeKind == TypeKind.Dynamic;
        var isPlainlyAnError = error is ITypeParameterSymbol
            || error.SelfAndBases().Any(type => type.IsClosed() || type.Is("System.Exception"));
        if ((takesAnything && isPlainlyAnError) || site.From.IsResultHalf())
        {
            return false;
        }

        var fit = site is { Path: [], SkipsNull: false }
            ? site.Model.ClassifyConversion(site.Source, value)
            : site.Compilation.ClassifyConversion(site.From!, value);
        return fit is { IsImplicit: true, MethodSymbol: null };
    }

    /// <summary>What to write instead of boxing the source; null if that does no harm.</summary>
    private static string? Remedy(INamedTypeSymbol source, INamedTypeSymbol target, Compilation compilation)
    {
        if (source.Is(KnownNames.Optional) && target.Is(KnownNames.Optional))
        {
            return MapIt;
        }

        if (!target.Is(KnownNames.Result))
        {
            return null;
        }

        if (source.Is(KnownNames.Result))
        {
            return $"Convert its halves with Map and MapError, or nest it on purpose with {target.Short()}.Ok";
        }

        if (!source.IsResultHalf() || source.TypeArguments is not [var payload])
        {
            return null;
        }

        // The operator unpacks a boxed half whose payload a cast can take.
        var (factory, wanted) = source.Name == "Success" ? ("Ok", target.TypeArguments[0]) : ("Error", target.TypeArguments[1]);
        var conversion = compilation.ClassifyConversion(payload, wanted.WithoutNullable());
        var fits = conversion.IsIdentity || (conversion.IsImplicit && (conversion.IsReference || conversion.IsBoxing));
        return fits ? null : $"Write Result.{factory}<{wanted.Short()}>(...)";
    }
}
