namespace Venum.Generators.Exhaustiveness;

/// <summary>A pattern as a boolean formula over tests, with negation pushed down to the tests.</summary>
/// <remarks>Order is kept: the tests that make a part of the value exist stand to the left of the tests on that part.</remarks>
internal abstract record Formula
{
    public static readonly Formula True = new Junction(IsAnd: true, []);
    public static readonly Formula False = new Junction(IsAnd: false, []);

    public static Formula And(params Formula[] parts) => Join(isAnd: true, parts);

    public static Formula Or(params Formula[] parts) => Join(isAnd: false, parts);

    public static Formula Join(bool isAnd, IEnumerable<Formula> parts)
    {
        var (neutral, decisive) = isAnd ? (True, False) : (False, True);
        List<Formula>? kept = null;
        foreach (var part in parts)
        {
            if (ReferenceEquals(part, decisive))
            {
                return decisive;
            }

            if (!ReferenceEquals(part, neutral))
            {
                (kept ??= []).Add(part);
            }
        }

        return kept switch { null => neutral, [var only] => only, _ => new Junction(isAnd, kept) };
    }

    public abstract Formula Negate();
}
