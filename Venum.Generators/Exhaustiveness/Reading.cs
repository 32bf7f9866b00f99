using Microsoft.CodeAnalysis;

namespace Venum.Generators.Exhaustiveness;

/// <summary>
/// One way to read a slot, and what its declaration promises. An override may promise more than the member that it overrides.
/// </summary>
/// <param name="Route">The member that the pattern names, on the type that the pattern tests the parent for.</param>
/// <param name="Member">The member whose declaration makes the promise, if there is one.</param>
/// <param name="Type">The type of the values.</param>
/// <param name="Annotations">Where they may hold null.</param>
/// <param name="ConfirmsNull">A closer and costlier look at whether the value may be null, if there is one.</param>
internal sealed record Reading(Step Route, ISymbol? Member, TypeNode Type, Annotated Annotations, Lazy<bool>? ConfirmsNull = null);
