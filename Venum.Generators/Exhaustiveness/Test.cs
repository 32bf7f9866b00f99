using Microsoft.CodeAnalysis.Operations;

namespace Venum.Generators.Exhaustiveness;

/// <summary>A question about one slot: whether it is null (no type), has a type, or also compares with a constant.</summary>
internal sealed record Test(
    Slot Slot,
    TypeNode? Type = null,
    object? Constant = null,
    BinaryOperatorKind Operator = BinaryOperatorKind.Equals,
    bool Expected = true) : Formula
{
    public override Formula Negate() => this with { Expected = !Expected };
}
