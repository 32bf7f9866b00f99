namespace Venum.Generators.Exhaustiveness;

/// <summary>The constants in order. Constant i has the position 2i + 1, and the gaps have the even positions.</summary>
internal sealed class ScalarLine(IReadOnlyList<object> points)
{
    private readonly Dictionary<object, int> _positions =
        Enumerable.Range(0, points.Count).ToDictionary(index => points[index], index => 2 * index + 1);

    public IReadOnlyList<object> Points => points;

    public int? PositionOf(object constant) =>
        constant is double.NaN ? ScalarClass.NotANumber : _positions.TryGetValue(constant, out var position) ? position : null;

    public ScalarClass Point(int index) => new(this, 2 * index + 1);

    public ScalarClass GapBefore(int index) => new(this, 2 * index);
}
