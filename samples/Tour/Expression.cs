using Venum;

namespace Tour;

/// <summary>A recursive union, and an evaluator for it.</summary>
[DiscriminatedUnion]
internal partial record Expression
{
    partial record Number(int Value);
    partial record Sum(Expression Left, Expression Right);
    partial record Product(Expression Left, Expression Right);

    public static void Show(TextWriter output)
    {
        var expression = Product(Sum(Number(1), Number(2)), Number(14));
        output.WriteLine("An expression evaluator");
        output.WriteLine($"  {expression.Print()} = {expression.Evaluate()}");
    }

    private int Evaluate() => this switch
    {
        Number(var value) => value,
        Sum(var left, var right) => left.Evaluate() + right.Evaluate(),
        Product(Number(0), _) => 0,
        Product(var left, var right) => left.Evaluate() * right.Evaluate(),
    };

    private string Print() => this switch
    {
        Number(var value) => $"{value}",
        Sum(var left, var right) => $"({left.Print()} + {right.Print()})",
        Product(var left, var right) => $"{left.Print()} * {right.Print()}",
    };
}
