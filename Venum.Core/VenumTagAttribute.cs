namespace Venum;

/// <summary>Gives a union's case a number as its tag in JSON. Every case of the union then needs one.</summary>
/// <param name="number">The tag.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VenumTagAttribute(int number) : Attribute
{
    /// <summary>The tag.</summary>
    public int Number { get; } = number;
}
