using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Json;

/// <summary>Reports settings that the serializer skips without a word wherever a type has a converter, as Venum's do.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class JsonAttributeAnalyzer() : VenumAnalyzer(Rules.JsonSettingSkipped)
{
    private const string Numbers = "JsonNumberHandling";
    private const string Creation = "JsonObjectCreationHandling";
    private const string Preferred = "PreferredObjectCreationHandling";
    private const int Populate = 1;

    protected override void Register(AnalysisContext context)
    {
        context.OnType(Check);
        context.OnOperation(CheckCall, OperationKind.Invocation);
    }

    private static void Check(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        foreach (var attribute in type.GetAttributes())
        {
            foreach (var skipped in Skipped(attribute, type))
            {
                context.ReportDiagnostic(skipped.At(attribute.ApplicationSyntaxReference!.GetSyntax(context.CancellationToken)));
            }
        }
    }

    private static IEnumerable<Finding> Skipped(AttributeData attribute, INamedTypeSymbol type)
    {
        bool Is(string name) => attribute.AttributeClass.Is($"{KnownNames.Json}{name}Attribute");
        var isSet = attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Enum, Value: int and not 0 }];
        if (isSet && type.IsUnion() && new[] { Numbers, Creation, "JsonUnmappedMemberHandling" }.FirstOrDefault(Is) is { } setting)
        {
            return type.HasForeignJsonConverter()
                ? []
                : [new Finding($"[{setting}]", $"the cases of '{type.Short()}'", "Put it on each case, or set it in the options")];
        }

        if (isSet && Is(Numbers))
        {
            return JsonContextNeeds.SerializedMembers(type).Where(member => HoldsNumbers(member.ValueType()!))
                .Select(member => new Finding(
                    $"[{Numbers}]", $"'{member.Name}'", "Set NumberHandling in the options, or give that property a converter"));
        }

        return isSet && Is(Creation) ? UnfilledMaps([type])
            : Is("JsonSourceGenerationOptions") && attribute.Option(Preferred, 0) == Populate
                ? UnfilledMaps(new JsonContextNeeds(type).Reached)
            : [];
    }

    private static void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod is { Name: "Deserialize" or "DeserializeAsync", TypeArguments: [var read], ContainingType: var owner }
            && owner.Is("System.Text.Json.JsonSerializer")
            && call.Arguments.Any(argument => argument.Parameter?.Name == "options" && Populates(argument.Value)))
        {
            foreach (var skipped in UnfilledMaps(new JsonContextNeeds(context.Compilation.Assembly, [read]).Reached))
            {
                context.ReportDiagnostic(skipped.At(call.Syntax));
            }
        }
    }

    private static bool Populates(IOperation options)
    {
        var variable = (options as IMemberReferenceOperation)?.Member ?? (options as ILocalReferenceOperation)?.Local;
        return (variable?.DeclaringSyntaxReferences.Select(declaration => declaration.GetSyntax()) ?? [options.Syntax])
            .SelectMany(code => code.DescendantNodes().OfType<AssignmentExpressionSyntax>())
            .Any(setting => setting.Left.ToString() == Preferred && setting.Right.GetLastToken().ValueText == nameof(Populate));
    }

    private static IEnumerable<Finding> UnfilledMaps(IEnumerable<ITypeSymbol> types) =>
        from type in types.OfType<INamedTypeSymbol>()
        where !type.HasOwnJsonConverter() && !type.Lineage().Last().IsVenum()
        from member in JsonContextNeeds.SerializedMembers(type)
        where member.ValueType().Is(KnownNames.Map)
            && !member.HasAttribute($"{KnownNames.Json}{Creation}Attribute")
            && !IsAssigned(member, type)
        select new Finding("Populate", $"'{type.Short()}.{member.Name}'", "Give that map a setter or an init accessor");

    private static bool IsAssigned(ISymbol member, INamedTypeSymbol owner) =>
        member is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public }
        || (member is IPropertySymbol { SetMethod: not null } && member.HasAttribute(KnownNames.Json + "JsonIncludeAttribute"))
        || owner.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Any(parameter => parameter.Name.Equals(member.Name, StringComparison.OrdinalIgnoreCase));

    private static bool HoldsNumbers(ITypeSymbol type) => type.WithoutNullable() switch
    {
        IArrayTypeSymbol array => HoldsNumbers(array.ElementType),
        INamedTypeSymbol named when named.HasForeignJsonConverter() => false,
        INamedTypeSymbol named when named.JsonPayloads() is { } payloads => payloads.Any(IsOrHoldsNumbers),
        INamedTypeSymbol { TypeArguments: [.., var item] } list => list.IsSequence() && HoldsNumbers(item),
        _ => false,
    };

    private static bool IsOrHoldsNumbers(ITypeSymbol payload) =>
        payload.WithoutNullable().SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double
        || (payload is IArrayTypeSymbol { ElementType: { SpecialType: not SpecialType.System_Byte } element } && IsOrHoldsNumbers(element))
        || (payload is INamedTypeSymbol { TypeArguments: [.., var item] } list && list.IsSequence() && IsOrHoldsNumbers(item));

    private sealed record Finding(string Setting, string Place, string Remedy)
    {
        public Diagnostic At(SyntaxNode cause) => Diagnostic.Create(Rules.JsonSettingSkipped, cause.GetLocation(), Setting, Place, Remedy);
    }
}
