using Microsoft.CodeAnalysis.Operations;

namespace Venum.Generators.Exhaustiveness;

/// <summary>One constant, the values between two, or all values but the constants.</summary>
internal sealed record ScalarClass(ScalarLine Line, int Position, bool IsEverythingElse = false)
{
    public const int NotANumber = -1;

    public object? Value => Position == NotANumber ? double.NaN : Position % 2 == 1 ? Line.Points[Position / 2] : null;

    public object? Below => Position > 0 ? Line.Points[Position / 2 - 1] : null;

    public object? Above => Position / 2 < Line.Points.Count ? Line.Points[Position / 2] : null;

    public bool Decide(Test test) => Decide(test, Line.PositionOf(test.Constant!) ?? throw new UndecidedException());

    private bool Decide(Test test, int other) => test.Operator switch
    {
        BinaryOperatorKind.Equals => Position == other,
        _ when Position == NotANumber => false,
        BinaryOperatorKind.LessThan => Position < other,
        BinaryOperatorKind.LessThanOrEqual => Position <= other,
        BinaryOperatorKind.GreaterThan => Position > other,
        _ => Position >= other,
    };
}
