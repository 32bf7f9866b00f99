using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Diagnostics;
using Venum.Generators.Model;
using Venum.Generators.Parsing;
using Venum.Generators.Symbols;

namespace Venum.Generators.Variants;

/// <summary>Reads a struct that is marked as a named variant.</summary>
internal static class NamedVariantParser
{
    private static readonly string[] s_prefixes = ["Is", "As", "From", "Map", "TryPick"];

    private static readonly string[] s_fixedMembers =
        ["Index", "IsValid", "Error", "Value", "Is", "Get", "Create", "Try", "From", "Copy", "Apply", "Match", "Switch", "MatchAsync", "SwitchAsync", "TryGetValue", "IUnionMembers"];

    public static Parsed<VariantSpec> Parse(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (context.TargetSymbol is not INamedTypeSymbol type || type.VariantAttribute() is not { } attribute || !attribute.AttributeClass.IsSameAs(context.Attributes[0].AttributeClass)
            || !TypeParser.IsFirstApplication(attribute, context.TargetNode) || type.VariantCases() is not { } cases || cases.Any(member => member.TypeKind == TypeKind.Error))
        {
            return new(null, default);
        }

        var names = attribute.Named("Names") is null ? cases.Select(DefaultName).ToList() : [.. attribute.Named("Names").Items().Select(name => name.Value as string ?? "")];
        var problems = new List<Problem>();
        if (FindFault(type, cases, names) is { } remedy)
        {
            problems.Add(type, Rules.InvalidVariant, type.Name, remedy);
        }

        foreach (var part in TypeParser.NotPartial(type))
        {
            problems.Add(part, Rules.NotPartial, part.Name);
        }

        if (problems.Count > 0)
        {
            return new(null, problems.ToEquatable());
        }

        // The runtime refuses explicit layout in a generic type.
        var canOverlap = !type.MentionsTypeParameter();
        var specs = cases.Select((member, index) => new VariantCaseSpec(
            names[index],
            member.Qualified(),
            member.IsReferenceType ? Storage.Reference : canOverlap && Layout.HoldsNoReferences(member) ? Storage.Overlapped : Storage.OwnField,
            CanConvert: member.TypeKind != TypeKind.Interface && member.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType)));
        var hasToString = type.GetMembers("ToString").Any(member => member is IMethodSymbol { Parameters.IsEmpty: true });
        var isNativeUnion = HasNativeUnions(context.SemanticModel.Compilation);
        return new(new VariantSpec(TypeParser.Parse(type), specs.ToEquatable(), hasToString, isNativeUnion), default);
    }

    // The build has chosen a form of Venum.Unions for this project's language version. Following it keeps all variants alike.
    private static bool HasNativeUnions(Compilation compilation) =>
        compilation.GetTypeByMetadataName("Venum.Unions.Variant`1")?.HasAttribute(KnownNames.NativeUnionAttribute) == true;

    private static string DefaultName(ITypeSymbol type) => type is IArrayTypeSymbol array ? DefaultName(array.ElementType) + "Array" : type.WithoutNullable().Name;

    private static string? FindFault(INamedTypeSymbol type, IReadOnlyList<ITypeSymbol> cases, List<string> names)
    {
        var generated = s_prefixes.SelectMany(prefix => names.Select(name => prefix + name)).Concat(s_fixedMembers).ToList();
        return type switch
        {
            _ when type.IsRecord || type.IsRefLikeType || type.SelfAndContainers().Any(part => part.IsFileLocal) => "make it a plain 'readonly partial struct'",
            _ when type.GetAttributes().Count(other => other.AttributeClass?.Name == "VariantAttribute") > 1 => "keep one [Variant] attribute",
            _ when cases.Count is 0 or > NamedVariantEmitter.MostCases => $"give it 1 to {NamedVariantEmitter.MostCases} cases",
            _ when cases.FirstOrDefault(member => !CanBeCase(member, type)) is { } unusable => $"replace the case '{unusable.Short()}' by a type that this struct can hold and expose",
            _ when names.Count != cases.Count || !names.All(SyntaxFacts.IsValidIdentifier) || generated.Distinct().Count() < generated.Count =>
                "set Names to one distinct identifier for each case, other than 'Valid'",
            _ when type.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false }) || type.InstanceConstructors.Any(constructor => constructor.IsPrimaryConstructor()) =>
                "remove its instance fields, auto-properties and primary constructor, which no case would set",
            _ when type.GetMembers().Append(type).FirstOrDefault(member => member is not IMethodSymbol && generated.Contains(member.Name)) is { } taken => $"rename '{taken.Name}', which every variant has as a member",
            _ => null,
        };
    }

    private static bool CanBeCase(ITypeSymbol member, INamedTypeSymbol variant) =>
        member is not ({ IsRefLikeType: true } or { IsStatic: true } or { SpecialType: SpecialType.System_Void } or { TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer } or INamedTypeSymbol { IsUnboundGenericType: true })
        && !member.WithoutNullable().IsSameAs(variant)
        && (member.IsPublicEverywhere() || !variant.IsPublicEverywhere());
}
