using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Json;

/// <summary>
/// Reports a setting of Newtonsoft's JsonProperty for the values inside one of Venum's types. No converter gets to see it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class NewtonsoftAttributeAnalyzer() : VenumAnalyzer(Rules.JsonSettingSkipped)
{
    private const string Remedy = "Put it on the type of the values or in the settings, or hold the values in a record";

    protected override void Register(AnalysisContext context) => context.OnType(Check);

    private static void Check(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        foreach (var member in type.GetMembers())
        {
            if (member.Attribute("Newtonsoft.Json.JsonPropertyAttribute") is { } attribute
                && member.ValueType()?.WithoutNullable() is { } held
                && held.IsOfVenum() && !held.IsClosed()
                && attribute.NamedArguments.Select(argument => argument.Key).FirstOrDefault(ReachesInside) is { } setting)
            {
                // Without the adapter, Newtonsoft takes a map for a dictionary and applies it.
                var hasAdapter = context.Compilation.ReferencedAssemblyNames.Any(library => library.Name == "Venum.NewtonsoftJson");
                var severity = hasAdapter ? DiagnosticSeverity.Warning : DiagnosticSeverity.Info;
                context.ReportDiagnostic(Diagnostic.Create(
                    Rules.JsonSettingSkipped, member.Locations[0], severity, null, null,
                    setting, $"the values in '{member.Name}'", Remedy));
            }
        }
    }

    private static bool ReachesInside(string setting) => setting is "ItemConverterType" or "ItemTypeNameHandling" or "TypeNameHandling";
}
