using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Libraries;

/// <summary>Reports what the configuration binder would skip. It has no hook but a type's converter, which takes one string.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ConfigurationAnalyzer() : VenumAnalyzer(Rules.ConfigurationDropped)
{
    private const string Configuration = "Microsoft.Extensions.Configuration.";
    private const string Services = "Microsoft.Extensions.DependencyInjection.";
    private const string BinderGenerator = "Microsoft.Extensions.Configuration.Binder.SourceGeneration";

    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (BoundType(call) is not { } root)
        {
            return;
        }

        var isGenerated = context.Compilation.SyntaxTrees.Any(tree => tree.FilePath.Contains(BinderGenerator));
        var settings = new SettingsFiles(context.Options, call);
        foreach (var filled in FilledTypes.From(root, IsIgnored))
        {
            if ((isGenerated ? WhyGeneratorSkips(filled.Type) : WhyBinderSkips(filled, settings)) is { } reason)
            {
                var place = filled.Property is { } property ? $"'{property.ContainingType.Name}.{property.Name}'" : "this value";
                context.ReportDiagnostic(Diagnostic.Create(Rules.ConfigurationDropped, call.Syntax.GetLocation(), place, reason));
            }
        }
    }

    private static ITypeSymbol? BoundType(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var isBinder = method.Name is "Get" or "GetValue" or "Bind" or "BindConfiguration" or "Configure"
            && (method.ContainingType.Is(Configuration + "ConfigurationBinder")
                || method.ContainingType.Is(Services + "OptionsConfigurationServiceCollectionExtensions")
                || method.ContainingType.Is(Services + "OptionsBuilderConfigurationExtensions"));
        return isBinder
            ? method.TypeArguments.FirstOrDefault() ?? call.Arguments.Select(TypeIn).FirstOrDefault(type => type is not null)
            : null;
    }

    private static ITypeSymbol? TypeIn(IArgumentOperation argument) => argument switch
    {
        { Value: ITypeOfOperation named } => named.TypeOperand,
        { Parameter.Name: "instance", Value: IConversionOperation instance } => instance.Operand.Type,
        _ => null,
    };

    private static bool IsIgnored(IPropertySymbol property) => property.HasAttribute(Configuration + "ConfigurationIgnoreAttribute");

    private static string? WhyGeneratorSkips(ITypeSymbol type) => type.IsOfVenum()
        ? $"its source generator cannot bind a '{type.Short()}'. " +
            "Bind a string and parse it, or set EnableConfigurationBindingGenerator to false."
        : null;

    private static string? WhyBinderSkips(FilledType filled, SettingsFiles settings) => filled.Type switch
    {
        var map when map.IsMap() || HasVenumKeys(map) =>
            "it takes no venum as a key. Bind a dictionary with string keys, and parse those.",
        var optional when optional.Is(KnownNames.Optional) =>
            "it cannot make an Optional. Bind a nullable value, which converts to one.",
        var result when result.Is(KnownNames.Result) =>
            "it cannot make a Result. Bind a nullable value and a nullable error.",
        var union when union.IsUnion() && !union.HasAttribute("System.ComponentModel.TypeConverterAttribute") =>
            "it cannot choose a union's case. Bind the case itself, or bind a string and deserialize its JSON.",
        var set when set.Is(KnownNames.Set) && settings.FileWithParts(filled) is { } file =>
            $"{file} has an array for this set. Write one string, as in \"Red, Green\".",
        var variant when variant.VariantCases() is not null && settings.FileWithParts(filled) is { } file =>
            $"{file} has an object for this variant. Write its JSON as one string.",
        _ => null,
    };

    private static bool HasVenumKeys(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeArguments: [var key, _] } && key.IsVenum() && type.IsSequence();
}
