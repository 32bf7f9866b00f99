using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Clashes;

/// <summary>Finds names that hide a type parameter of an outer type. Generated code needs it to spell the marked type's name.</summary>
internal static class HiddenTypeParameters
{
    public static IEnumerable<Problem> Of(INamedTypeSymbol type)
    {
        // What lies around a group is checked for its union.
        var around = type.IsCase() ? [type] : type.SelfAndContainers();
        var leaves = type.IsUnion() ? type.Cases().Where(member => !member.IsUnion()) : [];
        return
            from scope in around.Concat(leaves)
            from hidden in scope.ContainingType.SelfAndContainers().SelectMany(outer => outer.TypeParameters)
            from hiding in scope.TypeParameters.Concat<ISymbol>(scope.GetTypeMembers(hidden.Name, arity: 0))
            where hiding.Name == hidden.Name
            let reason = $"the type parameter of '{hidden.ContainingType.Short()}', which generated code must name"
            select Problem.At(hiding.Locations[0], Rules.NameIsTaken, hiding.Name, reason, "Rename one of them");
    }
}
