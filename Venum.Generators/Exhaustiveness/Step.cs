using Microsoft.CodeAnalysis;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

internal enum StepKind
{
    /// <summary>A property or a field.</summary>
    Member,

    /// <summary>An element of a tuple, or an output of a hand-written Deconstruct.</summary>
    Position,

    /// <summary>An element of a list; a negative index counts from the end.</summary>
    Element,

    /// <summary>The value inside a native union.</summary>
    Content,

    /// <summary>Something that the check cannot relate to anything else.</summary>
    Opaque,
}

/// <summary>The way from a slot to one of its parts: a member's definition, on one construction of its type.</summary>
internal readonly record struct Step(StepKind Kind, TypeNode? Owner = null, ISymbol? Definition = null, int Index = 0)
{
    public bool Equals(Step other) =>
        Kind == other.Kind && Owner == other.Owner && Index == other.Index && Definition.IsSameAs(other.Definition);

    public override int GetHashCode() => Index ^ SymbolEqualityComparer.Default.GetHashCode(Definition);
}
