namespace Venum.Generators.Exhaustiveness;

/// <summary>A printed part of a value, and the step by which a pattern reads it.</summary>
internal sealed record Part(Step Step, Slot Slot, string Text)
{
    public TypeNode Host => Step.Owner!;
}
