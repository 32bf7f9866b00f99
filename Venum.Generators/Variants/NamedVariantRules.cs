using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Symbols;

namespace Venum.Generators.Variants;

/// <summary>Says what keeps a struct from being a named variant, as a remedy.</summary>
internal static class NamedVariantRules
{
    private static readonly string[] s_prefixes = ["Is", "As", "From", "Map", "TryPick"];

    private static readonly string[] s_fixedMembers =
    [
        "Index", "IsValid", "Error", "Value", "Is", "Get", "Create", "Try", "From", "Copy", "Apply",
        "Match", "Switch", "MatchAsync", "SwitchAsync", "TryGetValue", "IUnionMembers",
    ];

    public static string? FindFault(INamedTypeSymbol type, List<ITypeSymbol> cases, List<string> names) =>
        InDeclaration(type) ?? InCases(type, cases) ?? InNames(cases, names) ?? InMembers(type, names);

    private static string? InDeclaration(INamedTypeSymbol type)
    {
        if (type.IsRecord || type.IsRefLikeType || type.SelfAndContainers().Any(part => part.IsFileLocal))
        {
            return "make it a plain 'readonly partial struct'";
        }

        var count = type.GetAttributes().Count(other => other.AttributeClass?.Name == "VariantAttribute");
        return count > 1 ? "keep one [Variant] attribute" : null;
    }

    private static string? InCases(INamedTypeSymbol type, List<ITypeSymbol> cases)
    {
        if (cases.Count is 0 or > NamedVariantEmitter.MostCases)
        {
            return $"give it 1 to {NamedVariantEmitter.MostCases} cases";
        }

        return cases.FirstOrDefault(member => !CanBeCase(member, type)) is { } unusable
            ? $"replace the case '{unusable.Short()}' by a type that this struct can hold and expose"
            : null;
    }

    private static string? InNames(List<ITypeSymbol> cases, List<string> names)
    {
        if (names.Count != cases.Count || !names.All(SyntaxFacts.IsValidIdentifier))
        {
            return $"set Names to one identifier for each of its {cases.Count} cases";
        }

        for (var index = 0; index < names.Count; index++)
        {
            var (name, first) = (names[index], names.IndexOf(names[index]));
            if (first < index)
            {
                return $"the cases '{cases[first].Short()}' and '{cases[index].Short()}' are both called '{name}'; " +
                    "set Names to tell them apart";
            }

            if (s_prefixes.Select(prefix => prefix + name).FirstOrDefault(s_fixedMembers.Contains) is { } member)
            {
                return $"the case called '{name}' would get the member '{member}', which every variant has; set Names to call it otherwise";
            }
        }

        return null;
    }

    private static string? InMembers(INamedTypeSymbol type, List<string> names)
    {
        var members = type.GetMembers();
        if (members.Any(member => member is IFieldSymbol { IsStatic: false })
            || type.InstanceConstructors.Any(SymbolExtensions.IsPrimaryConstructor))
        {
            return "remove its instance fields, auto-properties and primary constructor, which no case would set";
        }

        var generated = s_prefixes.SelectMany(prefix => names.Select(name => prefix + name)).Concat(s_fixedMembers).ToList();
        var taken = members.Append(type).FirstOrDefault(member => member is not IMethodSymbol && generated.Contains(member.Name));
        return taken is null ? null : $"rename '{taken.Name}', which every variant has as a member";
    }

    private static bool CanBeCase(ITypeSymbol member, INamedTypeSymbol variant)
    {
        var isStorable = member is not ({ IsRefLikeType: true } or { IsStatic: true } or { SpecialType: SpecialType.System_Void })
            and not ({ TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer } or INamedTypeSymbol { IsUnboundGenericType: true });
        return isStorable && !member.WithoutNullable().IsSameAs(variant) && (member.IsPublicEverywhere() || !variant.IsPublicEverywhere());
    }
}
