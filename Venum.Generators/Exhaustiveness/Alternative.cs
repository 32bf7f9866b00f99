namespace Venum.Generators.Exhaustiveness;

/// <summary>A case of a variant or of a native union.</summary>
/// <param name="Type">Its values. For a type parameter, those of its closed constraint if it has one.</param>
/// <param name="Annotations">Where they may hold null.</param>
/// <param name="Case">The type as it is declared, in a union that a pattern has opened.</param>
internal sealed record Alternative(TypeNode Type, Annotated Annotations, TypeNode? Case = null);
