using Microsoft.CodeAnalysis;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>The way from a slot to one of its parts: a member's definition, on one construction of its type.</summary>
internal readonly record struct Step(StepKind Kind, TypeNode? Owner = null, ISymbol? Definition = null, int Index = 0)
{
    public bool Equals(Step other) =>
        Kind == other.Kind && Owner == other.Owner && Index == other.Index && Definition.IsSameAs(other.Definition);

    public override int GetHashCode() => Index ^ SymbolEqualityComparer.Default.GetHashCode(Definition);
}
