using Microsoft.CodeAnalysis;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>What a closed type will inherit once its base is generated, and which of the user's names run into it.</summary>
internal sealed class InheritedNames
{
    private readonly ILookup<string, ISymbol> _inherited;
    private readonly INamedTypeSymbol _type;

    private InheritedNames(INamedTypeSymbol type, IEnumerable<INamedTypeSymbol> bases)
    {
        _type = type;
        _inherited = bases.SelectMany(part => part.GetMembers())
            .Where(member => (member as INamedTypeSymbol)?.IsCase() == true
                || member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal
                || member.Locations.Any(location => location.IsInSource
                    && type.SelfAndContainers().Contains(member.ContainingType, SymbolEqualityComparer.Default)))
            .ToLookup(member => member.Name);
    }

    public static InheritedNames Of(INamedTypeSymbol type, Compilation compilation)
    {
        var lineage = type.Lineage().ToList();
        var firstBase = type.IsVenum() ? compilation.GetTypeByMetadataName(KnownNames.VenumBase) : lineage[lineage.Count - 1].BaseType;
        return new InheritedNames(type, lineage.Skip(1).Concat(firstBase.SelfAndBases()));
    }

    public static IEnumerable<IParameterSymbol> PositionalParameters(INamedTypeSymbol type) =>
        type.InstanceConstructors.FirstOrDefault(constructor => constructor.IsPrimaryConstructor())?.Parameters
            ?? Enumerable.Empty<IParameterSymbol>();

    /// <summary>The positional parameters for which the user declared no member.</summary>
    public static IEnumerable<IParameterSymbol> UndeclaredParameters(INamedTypeSymbol type) =>
        PositionalParameters(type).Where(parameter => type.GetMembers(parameter.Name).All(member => member.IsPositional()));

    /// <summary>The parameters that get a hiding property, and have none yet since the base that they run into is written out.</summary>
    public static IEnumerable<IParameterSymbol> ParametersWithoutProperty(INamedTypeSymbol record) =>
        UndeclaredParameters(record).Where(parameter => record.Lineage()
            .SelectMany(part => part.SelfAndBases())
            .SelectMany(part => part.GetMembers(parameter.Name))
            .ToList() is { Count: > 0 } namesakes
            && namesakes.TrueForAll(HoldsNoData));

    /// <summary>Whether a nested type of this name needs <c>new</c>.</summary>
    public bool IsHiddenBy(string name) =>
        _inherited[name].Any(member => member is not (IMethodSymbol { Arity: > 0 } or INamedTypeSymbol { Arity: > 0 }));

    /// <summary>The properties to declare for parameters that would otherwise run into a method, a static member or a case.</summary>
    public EquatableArray<ValueSpec> HidingProperties(INamedTypeSymbol record, WrittenNames names)
    {
        var isCase = !record.IsSameAs(_type);
        List<ISymbol> Namesakes(string name) => [.. _inherited[name].Concat(isCase ? _type.GetMembers(name) : Enumerable.Empty<ISymbol>())];
        return UndeclaredParameters(record)
            .Where(parameter => Namesakes(parameter.Name) is { Count: > 0 } found && found.TrueForAll(HoldsNoData))
            .Select(parameter => new ValueSpec(parameter.Name, names.Of(parameter.Type, parameter)))
            .ToEquatable();
    }

    private static bool HoldsNoData(ISymbol member) => member.IsStatic || member.ValueType() is null;
}
