namespace Venum.Generators.Exhaustiveness;

/// <summary>Formulas that are joined by <c>and</c> or by <c>or</c>.</summary>
internal sealed record Junction(bool IsAnd, List<Formula> Parts) : Formula
{
    public override Formula Negate() => Join(!IsAnd, Parts.Select(part => part.Negate()));
}
